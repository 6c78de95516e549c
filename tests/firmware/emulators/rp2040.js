// An RP2040 in rp2040js, with cycle-counted time.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { GPIOPinState, Simulator } from "rp2040js";

import { rp2040Image } from "./paths.js";

const VECTOR_TABLE = 0x1000_0100;
const FUNCTION_SPI = 1;
const SPI_MODE_3 = 0xc0;
/** SPI0's pins in every image, named for the chip's. */
export const SPI0 = { SCK: 18, SI: 19 };
const { SCK, SI: MOSI } = SPI0;

export class Pico {
  #simulator = new Simulator();
  /** @type {import("./trace.js").Edge[]} */
  #edges = [];
  mcu = this.#simulator.rp2040;
  clock = this.#simulator.clock;
  /** @type {((address: number, ns: number) => void) | undefined} */
  onInstruction;

  /** @param {string} name a firmware image */
  constructor(name) {
    const { mcu } = this;
    const image = rp2040Image(name);
    execFileSync("arm-none-eabi-objcopy", ["-O", "binary", image, `${image}.bin`]);
    mcu.flash.set(readFileSync(`${image}.bin`));
    // There is no boot ROM, so start where the second-stage loader would.
    mcu.core.VTOR = VECTOR_TABLE;
    mcu.core.SP = mcu.readUint32(VECTOR_TABLE);
    mcu.core.PC = mcu.readUint32(VECTOR_TABLE + 4) & ~1;
    mcu.onBreak = () => assert.fail(`${name} panicked at ${this.clock.micros} µs`);

    const ignore = () => {};
    /** @type {(source: string, message: string) => void} */
    const info = (_, message) => {
      // rp2040js only logs SEV, and Embassy's executor would sleep through its own wake-up.
      if (message === "SEV") mcu.core.eventRegistered = true;
    };
    mcu.logger = { debug: ignore, info, warn: ignore, error: (_, message) => assert.fail(message) };

    for (const gpio of mcu.gpio) {
      gpio.addListener((state) => {
        if (gpio.outputEnable) this.#record(gpio.index, state === GPIOPinState.High);
      });
    }
    this.#drawSpi();
  }

  /** The edges so far, in order of time. */
  get edges() {
    return this.#edges.toSorted((a, b) => a.ns - b.ns);
  }

  /**
   * Plugs the Pico into a host that opens its serial port. rp2040js's own host sends its first
   * request during the bus reset, where a real one waits 10 ms.
   */
  openTerminal() {
    const usb = this.mcu.usbCtrl;
    const terminal = { text: "" };
    const requests = [
      [0x00, 0x05, 1, 0, 0, 0, 0, 0], // SET_ADDRESS
      [0x00, 0x09, 1, 0, 0, 0, 0, 0], // SET_CONFIGURATION
      [0x21, 0x22, 3, 0, 0, 0, 0, 0], // SET_CONTROL_LINE_STATE, with DTR and RTS
    ];
    const next = this.clock.createAlarm(() => {
      const request = requests.shift();
      if (request) usb.sendSetupPacket(Uint8Array.from(request));
    });
    usb.onUSBEnabled = () => usb.resetDevice();
    usb.onResetReceived = () => next.schedule(10e6);
    usb.onEndpointRead = () => {};
    usb.onEndpointWrite = (endpoint, bytes) => {
      if (endpoint === 0) next.schedule(2e6);
      else terminal.text += Buffer.from(bytes).toString();
    };
    return terminal;
  }

  /** @param {number} ms firmware time since reset */
  runUntil(ms) {
    const { mcu, clock } = this;
    while (clock.nanos < ms * 1e6) {
      if (mcu.core.waiting) {
        clock.tick(Math.min(clock.nanosToNextAlarm || 1000, ms * 1e6 - clock.nanos));
      } else {
        const address = mcu.core.PC;
        const ns = (mcu.core.executeInstruction() * 1e9) / mcu.clkSys;
        this.onInstruction?.(address, ns);
        clock.tick(ns);
      }
    }
    return this;
  }

  /**
   * @param {number} pin
   * @param {boolean} high
   */
  #record(pin, high, ns = this.clock.nanos) {
    this.#edges.push({ ns, pin, high });
  }

  /** rp2040js reports SPI as bytes. This draws their edges at the rate the firmware set. */
  #drawSpi() {
    const [spi] = this.mcu.spi;
    assert(spi);
    const done = this.clock.createAlarm(() => spi.completeTransmit(0xff));
    this.#record(SCK, true);
    spi.onTransmit = (byte) => {
      assert.equal(spi.readUint32(0) & SPI_MODE_3, SPI_MODE_3, "the chips need SPI mode 3");
      for (const pin of [SCK, MOSI]) assert.equal(this.mcu.gpio[pin]?.functionSelect, FUNCTION_SPI);
      const period = 1e9 / spi.clockFrequency;
      for (let bit = 0; bit < 8; bit++) {
        const start = this.clock.nanos + bit * period;
        this.#record(SCK, false, start);
        this.#record(MOSI, (byte << bit & 0x80) !== 0, start);
        this.#record(SCK, true, start + period / 2);
      }
      done.schedule(8 * period);
    };
  }
}
