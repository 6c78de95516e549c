//! Pins that can be both driven and read, on a board that joins DI and DO.

use ht16511::panels::KENWOOD_DVF3070;
use ht16511::{BitBang, Config, Ht16511, SerialPins};
use vfd_sim::{DataOut, Gpio, Ht16511Chip, Pin, Sim};

/// Whether the switches are read right, with no fight over the line.
fn reads_through(data: fn(&Sim<Ht16511Chip>, Pin) -> Gpio) -> bool {
    let sim = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070).with_data_out(DataOut::TiedToDataIn));
    let link = BitBang::new(SerialPins {
        cs: sim.output(Pin::Cs),
        clock: sim.output(Pin::Clk),
        data: data(&sim, Pin::Di),
    });
    let mut vfd = Ht16511::new(
        link.with_reads(),
        sim.delay(),
        Config::new(&KENWOOD_DVF3070),
    );
    vfd.init().unwrap();
    sim.set_switches(0b0101);
    vfd.read_switches().unwrap().bits() == 0b0101 && sim.violations().is_empty()
}

/// embassy-nrf 0.11 and esp-hal 1.2 can make a `Flex` open drain.
#[test]
fn a_flex_that_is_open_drain_reads() {
    assert!(reads_through(Sim::open_drain));
}

/// embassy-rp 0.10's `Flex` drives a high level for as long as it is an output.
#[test]
fn a_flex_that_drives_high_fights_the_chip() {
    assert!(!reads_through(Sim::output));
}
