// Pin activity, and the simulated chip's verdict on it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";

import { recording, simulator } from "./paths.js";

/** @typedef {{ ns: number, pin: number, high: boolean }} Edge */
/** @typedef {Record<string, number>} Wiring the MCU's pin for each pin of the chip */
/** @typedef {{ name: string, chip: string[], wiring: Wiring }} Display `chip`: vfd-sim's arguments */
/** @typedef {{ lines: string[], ram: (number | null)[], violations: unknown[], dimming?: number }} Verdict */

/**
 * Has vfd-sim replay the edges up to `untilNs`, and fails if the chip saw a violation.
 * @param {Edge[]} edges in order of time
 * @param {Display} display
 * @param {number} untilNs
 * @returns {Verdict}
 */
export function replay(edges, { name, chip, wiring }, untilNs) {
  const pins = Object.values(wiring);
  const vcd = [
    "$timescale 1 ns $end",
    ...Object.entries(wiring).map(([signal, pin]) => `$var wire 1 p${pin} ${signal} $end`),
    "$enddefinitions $end",
    ...edges
      .filter(({ ns, pin }) => ns <= untilNs && pins.includes(pin))
      .map(({ ns, pin, high }) => `#${Math.round(ns)} ${Number(high)}p${pin}`),
    `#${Math.round(untilNs)}\n`,
  ];
  const file = recording(name);
  writeFileSync(file, vcd.join("\n"));
  const run = spawnSync(simulator, ["replay", ...chip, "--json", file], { encoding: "utf8", timeout: 30_000 });
  assert.equal(run.status, 0, `${file}: ${run.error?.message ?? run.stderr + run.stdout}`);
  /** @type {unknown} */
  const verdict = JSON.parse(run.stdout);
  return /** @type {Verdict} */ (verdict);
}

/**
 * The text on the glass at a moment, without trailing spaces.
 * @param {Edge[]} edges
 * @param {Display} display
 * @param {number} ms
 */
export function textAt(edges, display, ms) {
  return replay(edges, display, ms * 1e6).lines.map((line) => line.trimEnd());
}
