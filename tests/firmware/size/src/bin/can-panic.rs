//! Shows that the search for panics finds one, even inside an async function.
#![no_std]
#![no_main]

use core::hint::black_box;

async fn look_up(index: usize) -> u8 {
    black_box([0; 8])[index]
}

vfd_size::program!(vfd_size::block_on(look_up(black_box(0))), black_box);
