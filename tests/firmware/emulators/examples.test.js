// Runs each example in an emulator, and checks what a simulated chip makes of its pins.
// Every replay also fails on a broken timing limit or an undefined operation.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Pico, SPI0 } from "./rp2040.js";
import { pinOf, runStm32 } from "./stm32.js";
import { replay, textAt } from "./trace.js";

const HT16523_ON_SPI = { chip: ["ht16523"], wiring: { CS: 17, ...SPI0 } };
const FRONT_PANEL = { chip: ["ht16511", "--panel", "kenwood-dvf3070"], wiring: { CS: 2, CLK: 3, DI: 4 } };
const MODULE_ON_SPI = { ST: 20, ...SPI0 };

/** The 20x2 modules, by their names in vfd-sim, and the bare chip at 3.3 V. */
const PARALLEL_MODULES = ["ht16528", "futaba-m202md15aj", "futaba-m202md15fa", "noritake-cuu", "noritake-cuu-ux"];
const SERIAL_MODULES = [...PARALLEL_MODULES, "samsung-20t202da2ja"];
/** Noritake's wait after power-on, which is the longest. A replay cannot check it. */
const POWER_UP_NS = 260e6;

/**
 * One display for each module, after checking that the firmware let the slowest of them start.
 * @param {import("./trace.js").Edge[]} edges
 * @param {string} name
 * @param {"spi" | "m68-4"} bus
 * @param {import("./trace.js").Wiring} wiring
 */
function everyModule(edges, name, bus, wiring) {
  const isSerial = bus === "spi";
  const firstStrobe = edges.find(({ pin, high }) => (isSerial ? pin === wiring.ST && !high : pin === wiring.E && high));
  assert(firstStrobe && firstStrobe.ns >= POWER_UP_NS, `${name} starts after ${firstStrobe?.ns} ns`);
  const modules = isSerial ? SERIAL_MODULES : PARALLEL_MODULES;
  return modules.map((module) => ({ name: `${name}-${module}`, chip: [module, "--bus", bus], wiring }));
}

/**
 * Answers key reads on GP5 as an HT16511 would. A read is the only frame in which the firmware
 * looks at that pin, so the command need not be decoded.
 * @param {Pico} pico
 * @param {() => number} bitDown the bit of the key that is held, or -1
 */
function answerKeys({ mcu: { gpio } }, bitDown) {
  const { CS, CLK } = FRONT_PANEL.wiring;
  let bit = 0;
  gpio[CS]?.addListener(() => (bit = -8));
  gpio[CLK]?.addListener(() => {
    if (!gpio[CLK]?.outputValue) gpio[5]?.setInputValue(bit++ === bitDown() && bit > 0);
  });
}

/**
 * The texts that the glass shows in turn, sampled as `pin` goes to `level`.
 * @param {import("./trace.js").Edge[]} edges
 * @param {import("./trace.js").Display} display
 * @param {number} pin
 * @param {boolean} level
 */
function textsInTurn(edges, display, pin, level) {
  return edges
    .filter((edge) => edge.pin === pin && edge.high === level)
    .slice(4) // a replay that ends before the first transfer is a violation
    .map(({ ns }) => textAt(edges, display, ns / 1e6).join("|"))
    .filter((text, index, texts) => text !== texts[index - 1]);
}

await test("Pico: the HT16523's ROM viewer", () => {
  const display = { name: "ht16523-rom", ...HT16523_ON_SPI };
  const { edges } = new Pico(display.name).runUntil(1100);
  assert.deepEqual(textAt(edges, display, 500), ["HT16523 ROM"]);
  assert.deepEqual(textAt(edges, display, 1100), ["40H-47H @ABCDEFG"]);
});

await test("Pico: a key on an HT16511", () => {
  const display = { name: "ht16511-keys", ...FRONT_PANEL };
  const pico = new Pico(display.name);
  // Source S3 on input K1, from 250 ms on.
  answerKeys(pico, () => (pico.clock.nanos > 250e6 ? 4 * (3 - 1) + 1 : -1));
  const { edges } = pico.runUntil(350);
  assert.deepEqual(textAt(edges, display, 250), ["PRESS KEY"]);
  assert.deepEqual(textAt(edges, display, 350), ["KEY S3 K1"]);
  assert.equal(replay(edges, display, 350e6).ram[3 * 11], 1, "the play icon is G12 S1");
});

await test("Pico: discovering an HT16511's panel", () => {
  const display = { name: "ht16511-discovery", ...FRONT_PANEL };
  const pico = new Pico(display.name);
  answerKeys(pico, () => 4 * (3 - 1) + 1);
  const terminal = pico.openTerminal();
  const { edges } = pico.runUntil(1300);
  assert.equal(terminal.text, "G1 S2 is lit; keys down: [S3/K1]\r\n", "the log reaches USB, once that is open");
  const twelveGrids = (/** @type {number} */ ms) => replay(edges, display, ms * 1e6).ram.slice(0, 36);
  const dark = Array.from({ length: 35 }, () => 0);
  assert.deepEqual(twelveGrids(700), [0b01, ...dark]);
  assert.deepEqual(twelveGrids(1300), [0b10, ...dark]);
});

await test("Pico: the Futaba 8-MD-06INKM", () => {
  const wiring = { CS: 17, CP: SPI0.SCK, DA: SPI0.SI, RST: 20, EN: 21 };
  const display = { name: "futaba-8md06inkm", chip: ["futaba-8md06inkm"], wiring };
  const { edges } = new Pico(display.name).runUntil(2400);
  assert.deepEqual(textAt(edges, display, 600), ["Grüß Sie"]);
  assert.deepEqual(textAt(edges, display, 1900), ["09:59:59"]);
  // Half way through the roll, the colons alone can be read.
  assert.match(textAt(edges, display, 2135).join(), /^[^\d:]{2}:[^\d:]{2}:[^\d:]{2}$/u);
  assert.deepEqual(textAt(edges, display, 2400), ["10:00:00"]);
  const [early, late] = [305, 1300].map((ms) => replay(edges, display, ms * 1e6).dimming);
  assert(early && early < 80 && late === 240, `it fades from ${early} to ${late}`);
});

await test("Pico: each module in 4-bit mode", () => {
  const { edges } = new Pico("ht16528-4bit").runUntil(1400);
  const wiring = { RS: 6, E: 7, DB4: 8, DB5: 9, DB6: 10, DB7: 11 };
  for (const display of everyModule(edges, "ht16528-4bit", "m68-4", wiring)) {
    assert.deepEqual(textAt(edges, display, 500), ["Kühl: 4°C, 5€", "0 s".padStart(20)], display.name);
    assert.deepEqual(textAt(edges, display, 1400), ["Kühl: 4°C, 5€", "1 s".padStart(20)], display.name);
  }
});

await test("Pico: two displays on one SPI bus", () => {
  const { edges } = new Pico("shared-spi").runUntil(650);
  assert.deepEqual(textAt(edges, { name: "shared-spi-ht16523", ...HT16523_ON_SPI }, 650), ["HT16523 #1"]);
  for (const display of everyModule(edges, "shared-spi", "spi", MODULE_ON_SPI)) {
    assert.deepEqual(textAt(edges, display, 650), ["HT16528 #1", ""], display.name);
  }
});

await test("Pico: Embassy, with the display in a task", () => {
  const { edges } = new Pico("vfd-pico-embassy").runUntil(4050);
  for (const display of everyModule(edges, "vfd-pico-embassy", "spi", MODULE_ON_SPI)) {
    assert.deepEqual(textAt(edges, display, 4050), ["      Embassy", " 40% ██████"], display.name);
  }
});

await test("the judge refuses the same pins driven ten times as fast", () => {
  const display = { name: "too-fast", ...HT16523_ON_SPI };
  const edges = new Pico("ht16523-rom").runUntil(20).edges.map((edge) => ({ ...edge, ns: edge.ns / 10 }));
  assert.throws(() => textAt(edges, display, 2), /TDEC/);
});

await test("STM32: an HT16528 on the 8-bit bus", async () => {
  const data = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, pinOf("C", bit)]));
  const wiring = { RS: pinOf("B", 0), E: pinOf("B", 1), ...data };
  const display = { name: "ht16528-8bit", chip: ["ht16528", "--bus", "m68-8"], wiring };
  const texts = textsInTurn(await runStm32(display.name, 300), display, wiring.E, false);
  for (const percent of [25, 50]) {
    assert(texts.includes(`STM32F4, 8-bit bus|Brightness  ${percent}%`), texts.join("\n"));
  }
});

await test("STM32: a clock from the HT16566 model", async () => {
  const wiring = { CS: pinOf("B", 12), SCK: pinOf("B", 13), SI: pinOf("B", 15) };
  const display = { name: "ht16566-clock", chip: ["ht16523"], wiring };
  const texts = textsInTurn(await runStm32(display.name, 30_000), display, wiring.CS, true);
  const times = texts.map((text) => text.trim()).filter((text) => /\d/.test(text));
  const firstMinute = Array.from({ length: 60 }, () => ["0:00", "0 00"]).flat();
  assert.deepEqual(times.slice(0, 122), [...firstMinute, "0:01", "0 01"]);
});
