import { expect, it } from 'vitest';
import { readViewQuery, viewIdentity, withoutRemovedFields } from './saved-view.ts';

const identity = (query) => viewIdentity(readViewQuery(query));

it('knows a view whatever the order of its filters, but not of its sort', () => {
  expect(identity('country=Peru&country=Chad')).toBe(identity('country=Chad&country=Peru'));
  expect(identity('sort=year,name')).not.toBe(identity('sort=name,year'));
  expect(identity('layout=gallery')).not.toBe(identity(''));
});

it('drops a removed field from wherever a view names it, and keeps the rest', () => {
  const view = readViewQuery(
    'custom.grade=VF&custom.mint=true&missing=custom.box&missing=year&has=custom.grade' +
      '&sort=-custom.grade&columns=name,custom.box,custom.mint',
  );
  expect(withoutRemovedFields(view, [{ key: 'mint' }])).toEqual({
    view: readViewQuery('custom.mint=true&missing=year&columns=name,custom.mint'),
    removed: ['grade', 'box'],
  });
});
