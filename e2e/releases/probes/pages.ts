import { get } from './fields.ts';

const below = (start, ends) => ends.map((end) => start + end);

export const pages = [
  ...['/', '/account', '/import', '/trash', '/sign-in', '/sign-in?next=/trash', '/absent'],
  ...below('/', ['account', 'import', 'trash']).map((page) => `${page}?collection=cabinet`),
  ...below('/items/', ['1', '9999', 'one']),
  ...below('/collections/', ['absent', 'absent/statistics', 'cabinet/', 'cabinet/absent']),
  ...below('/collections/cabinet', ['/history', '/settings', '/tidy', '/statistics']),
  ...below('/collections/cabinet?', [
    ...['country=France&sort=-year', 'q=penny', 'topic=Birds&topic=Ships', 'custom.weight=5..10'],
    ...['missing=country', 'display=gallery&has=image', 'q=ceres&item=7', 'year=x', 'sort=colour'],
    'q=ceres&columns=name:240,year,custom.grade',
  ]),
  ...['inventory', 'labels'].flatMap((printout) => [
    `/print/absent/${printout}`,
    ...below(`/print/cabinet/${printout}?`, [
      ...['topic=Birds&sort=-year', 'custom.mint=false', 'ids=7,3,5', 'ids=x', 'part=2', 'year=x'],
    ]),
  ]),
  ...below('/print/cabinet/labels?ids=1&stock=', ['L7160&start=5', '5160', 'absent']),
].map((address) => get(address));
