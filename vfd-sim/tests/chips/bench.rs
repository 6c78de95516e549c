//! Faults, the history of the glass and the trace.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use ht16566_model::Colon;
use vfd_sim::{Error, Fault, Ht16523Chip, Ht16566Chip, Interface, Pin, Sim};

use crate::host::{Host16528, frames, ht16511, ht16523, ht16528, run};

#[test]
fn an_error_strikes_one_operation_with_or_without_its_effect() {
    for (fault, took_effect) in [(Fault::Error, false), (Fault::ErrorAfterEffect, true)] {
        let sim = ht16523();
        let mut pin = sim.open_drain(Pin::Si);
        sim.inject(1, fault);
        assert_eq!((pin.is_high(), sim.has_pending_fault()), (Ok(true), true));
        assert_eq!(
            (pin.set_low(), sim.has_pending_fault()),
            (Err(Error::Injected), false)
        );
        assert_eq!((pin.is_low(), sim.operations()), (Ok(took_effect), 3));
    }
}

#[test]
fn after_a_host_reset_nothing_arrives_until_the_fault_is_cleared() {
    let sim = ht16523();
    sim.inject(1, Fault::HostReset);
    frames(&sim, 'l', "87");
    assert_eq!((sim.chip().duty(), sim.is_high(Pin::Cs)), (8, false));
    sim.clear_faults();
    frames(&sim, 'l', "87");
    assert_eq!(sim.chip().duty(), 15);
}

#[test]
fn a_chip_that_lost_power_blames_the_host_for_nothing() {
    let sim = ht16528(Interface::M68);
    let host = Host16528 {
        sim: &sim,
        interface: Interface::M68,
    };
    host.data(b"a");
    sim.inject(0, Fault::PowerLoss);
    host.data(b"b");
    assert_eq!(
        (&sim.chip().ddram()[..2], sim.chip().is_display_on()),
        (&b"b "[..], false)
    );
    sim.assert_no_violations();
}

#[test]
fn a_stray_strobe_puts_the_nibbles_out_of_step() {
    for interface in [Interface::M68, Interface::I80] {
        let sim = ht16528(interface);
        let host = Host16528 {
            sim: &sim,
            interface,
        };
        host.commands(&[0x2F]);
        sim.inject(0, Fault::StrayStrobe);
        host.commands(&[0x8F, 0x0F]);
        assert!(sim.chip().is_between_nibbles());
        sim.assert_no_violations();
    }
}

#[test]
fn scrambling_is_seeded_and_reaches_standby() {
    let scrambled = |seed| {
        let (dots, segments) = (ht16523(), ht16511());
        dots.scramble(seed);
        segments.scramble(seed);
        (
            dots.chip().is_in_standby(),
            dots.chip().ddram(),
            segments.chip().ram(),
        )
    };
    assert_eq!(scrambled(1), scrambled(1));
    assert_ne!(scrambled(1), scrambled(2));
    assert!((5..15).contains(&(0..20).filter(|&seed| scrambled(seed).0).count()));
}

#[test]
fn the_history_holds_each_change_with_its_time() {
    let sim = ht16528(Interface::M68);
    let host = Host16528 {
        sim: &sim,
        interface: Interface::M68,
    };
    host.data(b"a");
    sim.record_history();
    host.commands(&[0x80, 0x08, 0x0C]);
    let history = sim.history();
    assert_eq!(
        history
            .iter()
            .map(|(_, glass)| glass.text())
            .collect::<Vec<_>>(),
        ["a", "", "a"]
    );
    assert_eq!(history[2].0 - history[1].0, Duration::from_micros(60));
}

#[test]
fn traces_differ_by_order_and_hold_what_the_chip_drives() {
    let trace = |script| {
        let sim = ht16528(Interface::M68);
        run(&sim, "DB=FF RW=1 _");
        sim.take_trace();
        run(&sim, script);
        sim.trace()
    };
    assert_eq!(trace("RS=1 RW=0"), trace("RS=1 RS=1 RW=0"));
    assert_ne!(trace("RS=1 RW=0"), trace("RW=0 RS=1"));
    let changes: Vec<_> = trace("E=1")
        .changes()
        .map(|(_, pin, high)| (pin, high))
        .collect();
    assert_eq!(
        (changes[0], &changes[1..]),
        ((Pin::E, true), &Pin::DB.map(|pin| (pin, false))[..])
    );
}

#[test]
fn pin_writes_can_take_time_and_chips_can_share_a_clock() {
    let sim = Sim::new(Ht16523Chip::new(16)).with_pin_write_time(Duration::from_nanos(400));
    let other = sim.beside(Ht16523Chip::new(16));
    run(&sim, "RST=0 RST=1");
    assert_eq!(other.elapsed(), Duration::from_nanos(800));
    sim.assert_no_violations();
}

#[test]
fn the_clock_chip_follows_its_pins_and_the_virtual_clock() {
    let sim = Sim::new(Ht16566Chip::new(Colon::Steady));
    sim.glass().assert_text("");
    run(&sim, "BLANK=1 DIM1=1 HS=0 40000000 HS=1");
    sim.advance(Duration::from_secs(300));
    sim.glass().assert_text(" 1:05");
    assert_eq!(
        (sim.glass().duty(), sim.chip().model().time().minute()),
        (0.25, 5)
    );
}

#[test]
#[should_panic(expected = "this HT16523 has no pin E, only CS, SCK, SI, RST")]
fn a_pin_that_the_chip_lacks_is_refused() {
    ht16523().output(Pin::E);
}
