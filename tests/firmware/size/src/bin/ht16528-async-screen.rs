//! The job through a screen on an async HT16528, with the European ROM.
#![no_std]
#![no_main]

use ht16528::{Charset, Screen, asynch::Ht16528};
use vfd_size::jobs::{self, FourBit, four_bit, module};
use vfd_size::{block_on, program, record_state, stubs::Delay};

record_state!((Ht16528<FourBit, Delay>, Screen<40>), FourBit);
program!({
    let vfd = Ht16528::new(four_bit(), Delay, module(&Charset::EUROPEAN));
    block_on(jobs::buffered_async(vfd)).is_ok()
});
