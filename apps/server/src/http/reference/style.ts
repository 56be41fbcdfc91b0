export const STYLE = `
:root { color-scheme: dark light; font: 15px/1.5 system-ui, sans-serif;
  --dim: light-dark(#555c68, #a0a8b6); --line: light-dark(#d9dde4, #2c313b); --panel: light-dark(#f4f5f8, #191c22);
  --accent: light-dark(#0b5cc4, #7ab4ff); background: light-dark(#fff, #101216); color: light-dark(#16191f, #e8ebf0) }
body { display: grid; grid-template-columns: 12rem minmax(0, 62rem); gap: 2rem; margin: 0; padding: 0 2rem }
nav { position: sticky; top: 0; box-sizing: border-box; height: 100vh; overflow: auto; padding: 2rem 0 }
nav a { display: block; padding: 1px 4px; text-decoration: none }
a { color: var(--accent) }
main { padding: 0.75rem 0 4rem }
h2 { margin: 2rem 0 0.5rem; font-size: 1.1rem }
h3 { margin: 1rem 0 0.25rem; color: var(--dim); font-size: 0.85rem }
code, pre { font: 13px/1.5 ui-monospace, monospace }
details { padding: 0.5rem 0; border-top: 1px solid var(--line) }
details > :not(summary) { margin-left: 1rem }
summary { cursor: pointer }
summary b { display: inline-block; width: 4em; color: var(--accent) }
summary span { display: block; margin-left: 1rem; color: var(--dim) }
pre { margin: 0; padding: 0.75rem; border-radius: 6px; background: var(--panel); white-space: pre-wrap }
th, td { padding: 2px 1rem 2px 0; text-align: left; vertical-align: top }
@media (max-width: 50rem) { body { display: block; padding: 0 1rem } nav { display: none } }
`;
