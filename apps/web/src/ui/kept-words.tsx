import { quote } from '@touchline/model';
import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { toast } from 'sonner';
import { Button } from './button.tsx';
import { copyText } from './copy.ts';
import { Dialog, DialogActions } from './dialog.tsx';
import { TextArea } from './field.tsx';
import { type Interruption, watchInterruptions } from './interruptions.ts';
import { attempt } from './report.ts';

/** Takes over the keyboard from a text that was taken away, so that the sentence can be finished and is not lost. */
export function KeptWords(): ReactNode {
  const [kept, setKept] = useState<Interruption>();
  useEffect(() => {
    const stop = new AbortController();
    watchInterruptions((interruption) => flushSync(() => setKept(interruption)), stop.signal);
    return () => stop.abort();
  }, []);
  if (!kept) return null;
  const { name, words, putBack } = kept;

  const discard = (): void => setKept(undefined);
  // Esc is pressed without reading, so it must not cost the words.
  const setAside = (): void => {
    discard();
    if (words.trim() === '') return;
    toast(`Your words are kept: ${quote(words)}`, {
      duration: Number.POSITIVE_INFINITY,
      action: { label: 'Show', onClick: () => setKept(kept) },
      cancel: { label: 'Discard', onClick: () => undefined },
    });
  };
  const restore = (): void => {
    putBack?.(words);
    discard();
  };
  const copy = (): void => {
    if (copyText(words)) toast.success('Your words are copied');
  };
  return (
    <Dialog
      title="The text that you were typing in has gone"
      description={`${name ? quote(name) : 'It'} was deleted or closed, perhaps by a colleague. Your words are here, and no key acts until you click or press Esc.`}
      onClose={setAside}
    >
      <TextArea
        data-autofocus
        aria-label="Your words"
        dir="auto"
        value={words}
        onChange={({ target }) => setKept({ ...kept, words: target.value })}
        onFocus={({ target }) => target.setSelectionRange(words.length, words.length)}
      />
      <DialogActions>
        <Button variant="ghost" onClick={discard}>
          Discard
        </Button>
        <Button onClick={copy}>Copy</Button>
        {putBack && (
          <Button variant="primary" onClick={() => attempt(restore)}>
            Put it back
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
