const path = require("node:path");

// Jest starts the largest files first on a new machine, and the slowest are short. One left to the end would run alone.
const SLOWEST_FIRST = [/install/, /excel/, /addin/, /properties|strategies|explanation/, /./];
const rankOf = (test) => SLOWEST_FIRST.findIndex((kind) => kind.test(path.relative(__dirname, test.path)));

module.exports = class extends require("@jest/test-sequencer").default {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
