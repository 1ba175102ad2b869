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
