// The segments that the operator has marked as wrong, from picture to picture of one test.

/**
 * `faults` holds each segment that was wrong before this picture, and whether it should have been
 * lit then.
 * @typedef {{id: number, lit: string[], marked: string[], faults: [string, boolean][]}} Picture
 * @typedef {{test: string, pictures: Picture[], undoing: boolean}} Marks
 */

/** A mark that the operator took away is carried no further. @param {Picture} picture */
function faultsAfter({ lit, marked, faults }) {
  const after = new Map(faults.filter(([name, wasLit]) => lit.includes(name) !== wasLit));
  marked.forEach((name) => after.set(name, lit.includes(name)));
  return [...after];
}

/**
 * The marks once this question is open. A segment that stayed dark is marked whenever it should be
 * lit, and the reverse.
 * @param {Marks | undefined} marks @param {string} test
 * @param {import("./station.js").Question} question @returns {Marks}
 */
export function marksFor(marks, test, { id, lit }) {
  const pictures = marks?.test === test ? marks.pictures : [];
  const last = pictures.at(-1);
  if (marks && last?.id === id) {
    return marks;
  }
  const previous = pictures.at(-2);
  if (marks?.undoing && previous) {
    return { test, pictures: [...pictures.slice(0, -2), { ...previous, id }], undoing: false };
  }
  const faults = last ? faultsAfter(last) : [];
  const marked = faults
    .filter(([name, wasLit]) => lit.includes(name) === wasLit)
    .map(([name]) => name);
  return { test, pictures: [...pictures, { id, lit, marked, faults }], undoing: false };
}

/** @param {Picture} picture @param {string} name */
export function toggleMark(picture, name) {
  const others = picture.marked.filter((other) => other !== name);
  picture.marked = others.length < picture.marked.length ? others : [...others, name];
}
