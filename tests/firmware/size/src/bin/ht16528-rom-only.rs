//! The job on an HT16528, with only the Japanese ROM's own characters.
#![no_std]
#![no_main]

use ht16528::{Charset, Ht16528};
use vfd_size::jobs::{self, FourBit, four_bit, module};
use vfd_size::{program, record_state, stubs::Delay};

const CHARSET: Charset = Charset::JAPANESE.rom_only();

record_state!(Ht16528<FourBit, Delay>, FourBit);
program!(jobs::direct(Ht16528::new(four_bit(), Delay, module(&CHARSET)), 1).is_ok());
