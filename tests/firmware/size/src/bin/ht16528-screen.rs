//! The job through a screen, with the European ROM.
#![no_std]
#![no_main]

use ht16528::{Charset, Ht16528, Screen};
use vfd_size::jobs::{self, FourBit, four_bit, module};
use vfd_size::{program, record_state, stubs::Delay};

record_state!((Ht16528<FourBit, Delay>, Screen<40>), FourBit);
program!({
    let vfd = Ht16528::new(four_bit(), Delay, module(&Charset::EUROPEAN));
    jobs::buffered(vfd, |screen| screen).is_ok()
});
