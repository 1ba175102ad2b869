import { expect, test } from 'vitest';
import { dateReadings } from './read-calendar-date.ts';

test.each([
  '2021-02-04',
  '2021/2/4',
  '2021-02-04 00:00:00',
  '4 Feb 2021',
  '04-Feb-2021',
  'February 4th, 2021',
  '4. Februar 2021',
  '4 de febrero de 2021',
  '4 февраля 2021 г.',
])('%s is the same day in either order', (text) => {
  expect(dateReadings(text)).toEqual({ dmy: '2021-02-04', mdy: '2021-02-04' });
});

test('gives a reading for each order that the calendar allows', () => {
  expect(dateReadings('04/02/2021')).toEqual({ dmy: '2021-02-04', mdy: '2021-04-02' });
  expect(dateReadings('19/02/2021')).toEqual({ dmy: '2021-02-19' });
});

test.each(['2021-02-30', '04/02/21', '2021-02-04 15:30', '2021-02'])('%s is no day', (text) => {
  expect(dateReadings(text)).toEqual({});
});
