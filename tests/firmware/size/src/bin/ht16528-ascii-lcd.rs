//! The job on the HD44780 that the other two crates are written for, with `Charset::ASCII`.
#![no_std]
#![no_main]

use ht16528::modules::LCD_1602;
use ht16528::{Charset, Ht16528, chip};
use vfd_size::jobs::{self, FourBit, four_bit};
use vfd_size::{program, record_state, stubs::Delay};

record_state!(Ht16528<FourBit, Delay, chip::Hd44780>, FourBit);
program!(
    jobs::direct(
        Ht16528::new(four_bit(), Delay, LCD_1602.charset(&Charset::ASCII)),
        1
    )
    .is_ok()
);
