//! The job on an async HT16528, with `Charset::ASCII`.
#![no_std]
#![no_main]

use ht16528::{Charset, asynch::Ht16528};
use vfd_size::jobs::{self, FourBit, four_bit, module};
use vfd_size::{block_on, program, record_state, stubs::Delay};

record_state!(Ht16528<FourBit, Delay>, FourBit);
program!({
    let vfd = Ht16528::new(four_bit(), Delay, module(&Charset::ASCII));
    block_on(jobs::direct_async(vfd)).is_ok()
});
