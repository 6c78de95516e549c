//! Starting an STM32F405: the clocks and the log.
#![no_std]

use stm32f4xx_hal::pac::RCC;
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::rcc::{Config, Rcc};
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
