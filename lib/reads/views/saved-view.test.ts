import { expect, it } from 'vitest';
import { listedView, readViewQuery, viewIdentity } from './saved-view.ts';

const identity = (query) => viewIdentity(readViewQuery(query));

it('knows a view whatever the order of its filters, but not of its sort', () => {
  expect(identity('country=Peru&country=Chad')).toBe(identity('country=Chad&country=Peru'));
  expect(identity('sort=year,name')).not.toBe(identity('sort=name,year'));
  expect(identity('display=gallery')).not.toBe(identity(''));
});

it('drops a removed field from wherever a view names it, and keeps the rest', () => {
  const query =
    'custom.grade=VF&custom.mint=true&missing=custom.box&missing=year&has=custom.grade' +
    '&sort=-custom.grade&columns=name,custom.box,custom.mint';
  expect(listedView({ query }, [{ key: 'mint', type: 'boolean' }])).toMatchObject({
    query: 'missing=year&custom.mint=true&columns=name%2Ccustom.mint',
    faults: [expect.stringContaining('“grade”'), expect.stringContaining('“box”')],
  });
});

it('drops a filter that the field’s new type cannot read', () => {
  const fields = ['a', 'b'].map((key) => ({ key, label: key.toUpperCase(), type: 'number' }));
  expect(listedView({ query: 'custom.a=heavy&custom.b=5' }, fields)).toMatchObject({
    query: 'custom.b=5',
    faults: [expect.stringContaining('“A” has another type')],
  });
});

it('shows everything for a view that cannot be read, and says why', () => {
  expect(listedView({ query: 'display=wall' }, [])).toMatchObject({
    query: '',
    faults: [expect.stringContaining('"display" must be one of')],
  });
});
