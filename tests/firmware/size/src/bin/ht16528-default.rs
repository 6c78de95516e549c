//! The job on an HT16528, with the default character set.
#![no_std]
#![no_main]

use ht16528::{Config, Ht16528, Size};
use vfd_size::jobs::{self, FourBit, four_bit};
use vfd_size::stubs::Delay;
use vfd_size::{program, record_state};

const CONFIG: Config = Config::new(Size::Chars20x2);

record_state!(Ht16528<FourBit, Delay>, FourBit);
program!(jobs::direct(Ht16528::new(four_bit(), Delay, CONFIG), 1).is_ok());
