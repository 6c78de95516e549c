//! A Futaba tube after an async call that was dropped.
#![cfg(feature = "async")]

use std::pin::pin;
use std::task::{Context, Waker};

use ht16523::asynch::{FutabaCig, Raw, prelude::*};
use ht16523::{Command, Spi, WithReset, modules};
use pollster::block_on;
use vfd_sim::{Ht16523Chip, Pin, Sim};

/// Drops `call` at its `nth` await, and returns whether it had that many.
fn drop_at(nth: usize, call: impl Future) -> bool {
    let (mut call, mut context) = (pin!(call), Context::from_waker(Waker::noop()));
    (0..=nth).all(|_| call.as_mut().poll(&mut context).is_pending())
}

#[test]
fn data_cannot_slip_into_the_place_of_a_command() {
    for nth in 0.. {
        let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
        let link = Spi::new(sim.spi_device(500_000));
        let mut chip = Raw::with_config(link, sim.delay(), modules::FUTABA_8MD06INKM);
        block_on(chip.init()).unwrap();
        if !drop_at(nth, chip.send(Command::SetDimming(100))) {
            return assert!(nth > 2);
        }
        // As a command, E9H would be "all lights on".
        block_on(chip.send(Command::SetDimming(0xE9))).unwrap();
        let last = sim.transfers().pop().unwrap();
        assert_eq!(last.bytes(), [0xE4, 0xE9], "await {nth}");
    }
}

#[test]
fn a_dropped_init_does_not_cut_short_the_wait_after_a_reset() {
    for nth in 0.. {
        let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
        let link = WithReset::new(Spi::new(sim.spi_device(500_000)), sim.output(Pin::Rst));
        let mut vfd = FutabaCig::new(link, sim.delay(), modules::FUTABA_8MD06INKM);
        if !drop_at(nth, vfd.init()) {
            return assert!(nth > 2);
        }
        block_on(vfd.write_text("a")).unwrap();
        let violations = sim.violations();
        let too_soon = violations.iter().find(|broken| broken.symbol() == "tReady");
        assert!(too_soon.is_none(), "await {nth}: {too_soon:?}");
    }
}
