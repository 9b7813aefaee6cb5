// Finds groups as runtime/native/values/group_search.hpp does.

const kAccept = 0;
const kSplit = 2;
const kMark = 3;

/** @typedef {{step: number, marks: number[]}} Thread */

/**
 * Takes threads as far as they go without a byte, in order of preference.
 * @param {number[][]} steps @param {Thread[]} threads @param {number} place
 */
function spreadThreads(steps, threads, place) {
  const waiting = [];
  const visited = new Set();
  const stack = threads.reverse();
  for (let thread = stack.pop(); thread; thread = stack.pop()) {
    if (visited.has(thread.step)) continue;
    visited.add(thread.step);
    const {marks} = thread;
    const [op, , , next, other] = steps[thread.step];
    if (op === kSplit) {
      stack.push({step: other, marks}, {step: next, marks});
    } else if (op === kMark) {
      stack.push({step: next, marks: Object.assign(marks.slice(), {[other]: place})});
    } else {
      waiting.push(thread);
    }
  }
  return waiting;
}

/**
 * The groups that took part.
 * @param {GroupProgram|null|undefined} program @param {Bytes} text
 * @param {Bytes} masked The text as maskedBytes() gives it.
 * @returns {Map<string, Bytes>}
 */
export function findGroups(program, text, masked) {
  const groups = new Map();
  if (!program) return groups;
  const {names, steps} = program;
  let waiting = spreadThreads(steps, [{step: 1, marks: []}], 0);
  for (let place = 0; place < text.length; ++place) {
    const byte = masked.charCodeAt(place);
    const moved = [];
    for (const thread of waiting) {
      let {step} = thread;
      while (step !== kAccept && (byte < steps[step][1] || byte > steps[step][2])) {
        step = steps[step][4];
      }
      if (step !== kAccept) moved.push({step: steps[step][3], marks: thread.marks});
    }
    waiting = spreadThreads(steps, moved, place + 1);
  }
  const {marks} = waiting.find(({step}) => step === kAccept) || {marks: []};
  names.forEach((name, i) => {
    if (marks[2 * i] !== undefined) groups.set(name, text.slice(marks[2 * i], marks[2 * i + 1]));
  });
  return groups;
}
