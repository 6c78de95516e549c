//! Starting an STM32F405: the clocks, the delay and the log.
#![no_std]

use stm32f4xx_hal::pac::{RCC, SYST};
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::rcc::{Config, Rcc};
use stm32f4xx_hal::timer::{SysDelay, Timer};
use vfd_common::SpinDelay;
use {defmt_rtt as _, panic_probe as _};

/// The board's crystal. Change it to match yours.
const CRYSTAL_MHZ: u32 = 8;

/// Runs the chip from the crystal or, without the feature `crystal`, from its internal 16 MHz
/// oscillator, whose 1% is too coarse for a clock.
pub fn start_clocks(rcc: RCC) -> Rcc {
    rcc.freeze(if cfg!(feature = "crystal") {
        Config::hse(CRYSTAL_MHZ.MHz())
    } else {
        Config::hsi()
    })
}

/// The drivers' delay.
///
/// SysTick has to count the core's own clock. The HAL's `SYST.delay` would run it at an eighth of
/// that and round down to whole megahertz, so that a 12 MHz crystal made every wait a third too short.
pub fn delay(systick: SYST, rcc: &Rcc) -> SpinDelay<SysDelay> {
    let timer = Timer::syst(systick, &rcc.clocks).delay();
    SpinDelay::new(timer, rcc.clocks.hclk().raw()).tick_us(1)
}
