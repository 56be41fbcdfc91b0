/** No table changes. Documents may now hold shapes in three dimensions, so an earlier release must refuse the database. */
export const scenes = '';
