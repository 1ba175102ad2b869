import { expect, it } from 'vitest';
import { LABEL_STOCKS, labelCorner, labelsPerSheet, PAPERS, usualStock } from './label-stocks.ts';

const INCH = 25.4;

it('places the labels of 5160 3/16 of an inch from the side and half an inch from the top', () => {
  const corners = [0, 4].map((place) => labelCorner(LABEL_STOCKS['5160'], place));
  expect(corners).toEqual([
    { left: expect.closeTo((3 / 16) * INCH), top: expect.closeTo(0.5 * INCH) },
    { left: expect.closeTo((3 / 16 + 2.75) * INCH), top: expect.closeTo(1.5 * INCH) },
  ]);
});

// The corners of the first and the last label in the templates of gLabels, in millimetres.
it.each([
  ['L7160', [7.5, 15.5, 139.6, 244.1]],
  ['L7163', [3.4, 15.2, 106.4, 243.8]],
  ['L7651', [4.7, 10.9, 167.1, 265.3]],
  ['5160', [4, 12.7, 145.3, 241.3]],
  ['5162', [4, 21.2, 110.3, 224.4]],
  ['5163', [4.1, 12.7, 110.5, 215.9]],
])('places %s within 1.5 mm of where gLabels does', (name, theirs) => {
  const stock = LABEL_STOCKS[name];
  const ours = [0, labelsPerSheet(stock) - 1].flatMap((place) =>
    Object.values(labelCorner(stock, place)),
  );
  expect(Math.max(...ours.map((length, index) => Math.abs(length - theirs[index])))).toBeLessThan(
    1.5,
  );
});

it.each(Object.entries(LABEL_STOCKS))('keeps %s clear of the paper’s edge', (_, stock) => {
  const { left, top } = labelCorner(stock, labelsPerSheet(stock) - 1);
  expect(PAPERS[stock.paper].width - left - stock.width).toBeGreaterThan(3.5);
  expect(PAPERS[stock.paper].height - top - stock.height).toBeGreaterThan(10);
});

it.each([
  ['en-US', 'Letter'],
  ['fr-CA', 'Letter'],
  ['en-GB', 'A4'],
  ['de', 'A4'],
])('starts a browser in %s on %s', (locale, paper) => {
  expect(LABEL_STOCKS[usualStock(locale)].paper).toBe(paper);
});
