//! Makes every public call with arguments and state that the optimiser cannot see. ./find-panics then
//! looks for a way from here to the panic handler.
#![no_std]
#![no_main]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use core::hint::black_box;

/// Keeps results, so that the calls that gave them are linked. In those calls, `any(value)` stands
/// for any value of its type.
fn keep<T>(results: T) {
    black_box(results);
}

mod plain;
mod widgets;

#[path = "."]
mod blocking {
    use ::{ht16511, ht16523, ht16528, ht16566_model as ht16566};
    use embedded_hal::delay::DelayNs;
    use maybe_async::must_be_sync as flavour;
    use vfd_common as common;

    use crate::keep;

    pub mod drivers;
    pub mod drivers_ht16523;
    pub mod drivers_ht16528;

    fn flush<D: common::CharacterDisplay>(screen: &mut common::Screen<80>, vfd: &mut D) {
        keep((screen.flush(vfd), screen.restore(vfd)));
        keep(vfd.write_fmt(format_args!("{}", crate::plain::Pieces)));
    }
}

#[path = "."]
mod asynch {
    use ::ht16511::asynch as ht16511;
    use ::ht16523::asynch as ht16523;
    use ::ht16528::asynch as ht16528;
    use embedded_hal_async::delay::DelayNs;
    use ht16566_model::asynch as ht16566;
    use maybe_async::must_be_async as flavour;
    use vfd_common::asynch as common;

    use crate::keep;

    pub mod drivers;
    pub mod drivers_ht16523;
    pub mod drivers_ht16528;

    async fn flush<D: common::CharacterDisplay>(screen: &mut vfd_common::Screen<80>, vfd: &mut D) {
        keep((
            screen.flush_async(vfd).await,
            screen.restore_async(vfd).await,
        ));
    }
}

// Reading the panic's details keeps one kind of panic from being merged with another.
vfd_size::program!(
    {
        plain::all();
        widgets::all();
        blocking::drivers::all();
        blocking::drivers_ht16523::all();
        blocking::drivers_ht16528::all();
        vfd_size::block_on(asynch::drivers::all());
        vfd_size::block_on(asynch::drivers_ht16523::all());
        vfd_size::block_on(asynch::drivers_ht16528::all());
        true
    },
    black_box
);
