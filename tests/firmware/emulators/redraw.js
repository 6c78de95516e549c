// Times and profiles the redraws of ../redraw on an emulated RP2040, and checks each of them. Then times
// the delay adapter.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { rp2040Image } from "./paths.js";
import { Pico, SPI0 } from "./rp2040.js";
import { textAt } from "./trace.js";

const MARKER = 22;
const TEXTS = ["ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMN", "NMLKJIHGFEDCBAZYXWVUTSRQPONMLKJIHGFEDCBA"];
const FONT_FLUSHES = [
  { flush: "every cell", minutes: 25, ceilingUs: 1_350 },
  { flush: "one digit", minutes: 24, ceilingUs: 165 },
  { flush: "nothing", minutes: 24, ceilingUs: 5 },
];
const WAITS = [1, 64, 65, 230, 1_000, 8_000, 20_000, 20_001, 53_000, 1_000_000];
const HIGH_DATA = { RS: 8, DB4: 4, DB5: 5, DB6: 6, DB7: 7 };
/** @type {(import("./trace.js").Display & { cells: number })[]} */
const displays = [
  { name: "HT16528-M68-8", chip: ["ht16528", "--bus", "m68-8"], cells: 40, wiring: { E: 10, DB0: 0, DB1: 1, DB2: 2, DB3: 3, ...HIGH_DATA } },
  { name: "HT16528-M68-4", chip: ["ht16528", "--bus", "m68-4"], cells: 40, wiring: { E: 9, ...HIGH_DATA } },
  { name: "HT16528-SPI", chip: ["ht16528", "--bus", "spi"], cells: 40, wiring: { ST: 11, ...SPI0 } },
  { name: "HT16523-SPI", chip: ["ht16523"], cells: 16, wiring: { CS: 12, ...SPI0 } },
  { name: "HT16511-GPIO", chip: ["ht16511", "--panel", "kenwood-dvf3070"], cells: 10, wiring: { CS: 13, CLK: 14, DI: 15 } },
];

/** @type {{ endMs: number, ns: number, byAddress: Map<number, number> }[]} */
const redraws = [];
const pico = new Pico("redraw");
pico.mcu.gpio[MARKER]?.addListener(() => {
  pico.onInstruction = undefined;
  if (!pico.mcu.gpio[MARKER]?.outputValue) return;
  /** @type {(typeof redraws)[number]} */
  const redraw = { endMs: 0, ns: 0, byAddress: new Map() };
  redraws.push(redraw);
  pico.onInstruction = (address, ns) => {
    redraw.endMs = pico.clock.nanos / 1e6;
    redraw.ns += ns;
    redraw.byAddress.set(address, (redraw.byAddress.get(address) ?? 0) + ns);
  };
});
const { edges } = pico.runUntil(500);
assert.equal(redraws.length, 2 * displays.length * TEXTS.length + FONT_FLUSHES.length + WAITS.length + 2);

/**
 * The source files that took the most time, with the standard library counted to its callers.
 * @param {Map<number, number>} byAddress
 */
function profile(byAddress) {
  const input = [...byAddress.keys()].map((address) => address.toString(16)).join("\n");
  const stacks = execFileSync("arm-none-eabi-addr2line", ["-ai", "-e", rp2040Image("redraw")], { input, encoding: "utf8" });
  /** @type {Map<string, number>} */
  const byFile = new Map();
  for (const stack of stacks.split(/^(?=0x)/m)) {
    const [address, ...frames] = stack.trim().split("\n");
    const own = frames.find((frame) => !/library\/|vcell|rp2040-pac/.test(frame)) ?? "core/src/";
    const file = own.replace(/^.*?([^/]*)\/src(?!.*\/src\/)([^:]*).*/, "$1$2");
    byFile.set(file, (byFile.get(file) ?? 0) + (byAddress.get(Number(address)) ?? 0));
  }
  return [...byFile].sort((a, b) => b[1] - a[1]).slice(0, 8);
}

/** @type {Record<string, Record<string, number>>} */
const table = {};
for (const delay of ["timer", "SpinDelay"]) {
  for (const display of displays) {
    for (const [index, way] of ["direct", "Screen"].entries()) {
      const redraw = redraws.shift();
      assert(redraw);
      const shown = textAt(edges, { ...display, chip: [...display.chip, "--supply", "5v"] }, redraw.endMs);
      assert.equal(shown.join(""), TEXTS[index]?.slice(0, display.cells));
      (table[display.name] ??= {})[`${way}, ${delay}`] = Math.round(redraw.ns / 1000);
      if (delay === "SpinDelay") {
        const shares = profile(redraw.byAddress).map(([file, ns]) => `${file} ${Math.round(ns / 1000)}`);
        console.log(`${display.name}, ${way}, µs by file: ${shares.join(", ")}`);
      }
    }
  }
}
console.log("A full redraw in µs:");
console.table(table);

const narrow = displays.find(({ name }) => name === "HT16528-M68-4");
assert(narrow);
for (const { flush, minutes, ceilingUs } of FONT_FLUSHES) {
  const redraw = redraws.shift();
  assert(redraw);
  const us = Math.round(redraw.ns / 1000);
  console.log(`Russian with the font, ${flush} changed: ${us} µs`);
  const shown = textAt(edges, { ...narrow, chip: [...narrow.chip, "--supply", "5v"] }, redraw.endMs);
  // Eight letters have a slot, and the others show as Latin ones or a digit.
  assert.equal(shown.join(""), `БУДИЛЬHИK ЧEPE3 ${minutes} MИHУT, ДOЖДЬ И BETEP!`);
  assert(us <= ceilingUs, "a flush with the font has become slower");
}

console.log("SpinDelay around a timer of 32,768 Hz:");
const waited = WAITS.map((asked) => ({ "asked, ns": asked, "took, ns": Math.round(redraws.shift()?.ns ?? 0) }));
console.table(waited);
for (const wait of waited) assert(wait["took, ns"] >= wait["asked, ns"], "a wait was short");

const [keysUs, restoreUs] = redraws.map(({ ns }) => Math.round(ns / 1000));
console.log(`With it, an HT16511 on GPIO at 3.3 V reads its keys in ${keysUs} µs and restores in ${restoreUs} µs.`);
const panel = displays.at(-1);
assert(panel);
assert.deepEqual(textAt(edges, { ...panel, chip: [...panel.chip, "--supply", "5v"] }, 500), ["SLOW TICKS"]);

// Ceilings against regressions, a little above what was measured.
assert(Number(table["HT16528-M68-4"]?.["direct, SpinDelay"]) <= 235, "the 4-bit redraw has become slower");
assert(Number(table["HT16528-M68-4"]?.["Screen, SpinDelay"]) <= 350, "a screen's redraw has become slower");
assert(Number(keysUs) <= 215 && Number(restoreUs) <= 1_370, "short waits have become slower");
