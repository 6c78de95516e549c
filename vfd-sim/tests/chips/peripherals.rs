//! SPI, I2C and the delay, blocking and async.

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use embedded_hal::i2c::I2c;
use embedded_hal::spi::{Operation, SpiDevice};
use embedded_hal_async::delay::DelayNs as AsyncDelay;
use embedded_hal_async::i2c::I2c as AsyncI2c;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;
use embedded_hal_bus::spi::{ExclusiveDevice, RefCellDevice};
use vfd_sim::{DataOut, Error, Fault, Ht16523Chip, Interface, Pin};

use crate::host::{Host16528, ht16511, ht16523, ht16528, ready, run, symbols};

fn poll_and_drop(future: impl Future, polls: usize) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| {
        future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
            .is_ready()
    })
}

fn letter() -> [Operation<'static, u8>; 3] {
    [
        Operation::DelayNs(150),
        Operation::Write(&[0xFA, b'A']),
        Operation::DelayNs(250),
    ]
}

#[test]
fn spi_adds_no_time_around_select() {
    let sim = ht16528(Interface::Serial);
    let start = sim.elapsed();
    for _ in 0..2 {
        SpiDevice::write(&mut sim.spi_device(1_000_000), &[0xFA, b'A']).unwrap();
    }
    sim.glass().assert_text("AA");
    assert_eq!(sim.elapsed() - start, Duration::from_micros(32));
    assert_eq!(symbols(&sim), ["tHSTBK", "tDKSTB", "tWSTB"]);
}

#[test]
fn both_devices_give_one_trace_in_both_flavours() {
    let traces = [0, 1, 2, 3].map(|kind| {
        let sim = ht16528(Interface::Serial);
        let mut ours = sim.spi_device(1_000_000);
        let mut theirs =
            ExclusiveDevice::new(sim.spi_bus(1_000_000), sim.output(Pin::St), sim.delay()).unwrap();
        match kind {
            0 => SpiDevice::transaction(&mut ours, &mut letter()).unwrap(),
            1 => SpiDevice::transaction(&mut theirs, &mut letter()).unwrap(),
            2 => pollster::block_on(AsyncSpiDevice::transaction(&mut ours, &mut letter())).unwrap(),
            _ => {
                pollster::block_on(AsyncSpiDevice::transaction(&mut theirs, &mut letter())).unwrap()
            }
        }
        sim.glass().assert_text("A");
        sim.assert_no_violations();
        sim.trace()
    });
    assert!(traces.iter().all(|trace| *trace == traces[0]));
}

#[test]
fn a_dropped_transaction_leaves_select_asserted_and_a_failed_one_does_not() {
    for polls in 1..=4 {
        let sim = ht16528(Interface::Serial);
        let finished = poll_and_drop(
            AsyncSpiDevice::transaction(&mut sim.spi_device(1_000_000), &mut letter()),
            polls,
        );
        assert_eq!((finished, sim.is_high(Pin::St)), (polls == 4, polls == 4));
    }
    let sim = ht16528(Interface::Serial);
    for operations in [&mut letter()[..], &mut []] {
        sim.inject(0, Fault::Error);
        assert_eq!(
            SpiDevice::transaction(&mut sim.spi_device(1_000_000), operations),
            Err(Error::Injected)
        );
        assert_eq!((sim.is_high(Pin::St), sim.transfers()), (true, vec![]));
    }
}

#[test]
fn a_dropped_delay_takes_no_time() {
    let sim = ht16523();
    assert!(!poll_and_drop(sim.delay().delay_ns(7), 1));
    assert!(poll_and_drop(sim.delay().delay_ns(5), 2));
    assert_eq!(sim.elapsed(), Duration::from_nanos(1_000_005));
}

#[test]
fn a_plain_read_holds_a_tied_line_low() {
    let sim = ready(ht16511().chip().with_data_out(DataOut::TiedToDataIn));
    sim.set_switches(0b0011);
    let (mut plain, mut released) = ([0xAA], [0xFF]);
    for read in [
        Operation::Read(&mut plain),
        Operation::TransferInPlace(&mut released),
    ] {
        let mut operations = [
            Operation::Write(&[0x43]),
            Operation::DelayNs(1000),
            read,
            Operation::DelayNs(1000),
        ];
        SpiDevice::transaction(&mut sim.spi_device(500_000).lsb_first(), &mut operations).unwrap();
        run(&sim, "_");
    }
    assert_eq!((plain, released), ([0], [0b0011]));
    assert_eq!(
        (sim.transfers()[1].bytes(), sim.transfers()[1].is_read()),
        (&[0x43, 3][..], true)
    );
    sim.assert_no_violations();
}

#[test]
fn two_chips_share_a_bus() {
    let first = ht16528(Interface::Serial);
    let second = first.beside(Ht16523Chip::new(16));
    run(&second, "1000000");
    let bus = std::cell::RefCell::new(first.spi_bus(1_000_000).shared_with(&second));
    let mut device = RefCellDevice::new(&bus, second.output(Pin::Cs), second.delay()).unwrap();
    let mut duty = [
        Operation::DelayNs(250),
        Operation::Write(&[0xE1]),
        Operation::DelayNs(16_000),
    ];
    device.transaction(&mut duty).unwrap();
    RefCellDevice::new(&bus, first.output(Pin::St), first.delay())
        .unwrap()
        .transaction(&mut letter())
        .unwrap();
    assert_eq!(
        (
            first.glass().text(),
            second.chip().duty(),
            second.transfers().len()
        ),
        ("A".into(), 15, 1)
    );
    first.assert_no_violations();
    second.assert_no_violations();
}

#[test]
fn the_backpack_writes_and_reads_nibbles() {
    let sim = ht16528(Interface::M68);
    Host16528 {
        sim: &sim,
        interface: Interface::M68,
    }
    .commands(&[0x2F]);
    let mut i2c = sim.backpack(0x27, 100_000);
    let start = sim.elapsed();
    I2c::write(&mut i2c, 0x27, &[0x49, 0x4D, 0x49, 0x1D, 0x19]).unwrap();
    assert_eq!(
        sim.elapsed() - start,
        Duration::from_micros(10 * (2 + 6 * 9))
    );
    sim.glass().assert_text("A");
    assert!(sim.is_backlight_on());
    let address = [(); 2].map(|()| {
        let mut ports = [0];
        pollster::block_on(AsyncI2c::write_read(
            &mut i2c,
            0x27,
            &[0xF2, 0xF6],
            &mut ports,
        ))
        .unwrap();
        ports[0]
    });
    assert_eq!((address, sim.is_backlight_on()), ([0x06, 0x16], false));
    sim.assert_no_violations();
    assert_eq!(I2c::write(&mut i2c, 0x3F, &[0]), Err(Error::NoAcknowledge));
    I2c::write(&mut i2c, 0x27, &[0xF2, 0x45]).unwrap();
    assert_eq!(symbols(&sim), ["tAS"], "RS and E in one byte");
}
