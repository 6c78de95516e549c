//! The parallel buses and the backpack, level by level, and buses written outside the crate.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock as PinMock, State, Transaction as Level};
use embedded_hal_mock::eh1::i2c::{Mock as I2cMock, Transaction as I2c};
use ht16528::prelude::*;
use ht16528::{
    Bus, Command, Config, Data4, Data8, DataPort, Error, Ht16528, I80, I80Pins, M68, M68Pins,
    Mcp23008, Pcf8574, PinError, PinMap, PinName, Raw, ReadBus, ReadPort, Register, Size, Supply,
    Timer, WithReset, WithSelect, modules,
};

const MODULE: Config = Config::new(Size::Chars20x2);

/// What pins, a port and a delay did, in order, which separate mocks cannot show.
#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    fn note(&self, event: String) {
        self.0.borrow_mut().push(event);
    }

    fn take(&self) -> String {
        self.0.take().join(" ")
    }

    fn pin(&self, name: &'static str) -> Pin {
        Pin(self.clone(), name)
    }
}

impl DelayNs for Log {
    fn delay_ns(&mut self, ns: u32) {
        self.note(format!("({ns})"));
    }
}

struct Pin(Log, &'static str);

impl ErrorType for Pin {
    type Error = Infallible;
}

/// Capitals are high.
impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.note(self.1.to_lowercase());
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.note(self.1.to_uppercase());
        Ok(())
    }
}

/// A whole port at once.
impl DataPort for Log {
    type Error = Infallible;
    const IS_4_BIT: bool = false;

    fn write(&mut self, bits: u8) -> Result<(), PinError<Infallible>> {
        self.note(format!("={bits:02X}"));
        Ok(())
    }
}

impl ReadPort for Log {
    fn read(&mut self) -> Result<u8, PinError<Infallible>> {
        self.note("?".into());
        Ok(0x25)
    }
}

/// A bus of four lines that the crate knows nothing about.
impl<D> Bus<D> for Log {
    type Error = Infallible;
    const IS_4_BIT: bool = true;

    fn idle(&mut self, _: &mut Timer<D>) -> Result<(), Infallible> {
        self.note("idle".into());
        Ok(())
    }

    fn write(&mut self, _: &mut Timer<D>, register: Register, bits: u8) -> Result<(), Infallible> {
        self.note(format!(
            "{}{:X}",
            if register == Register::Data { "d" } else { "" },
            bits >> 4
        ));
        Ok(())
    }
}

impl<D> ReadBus<D> for Log {
    fn read(&mut self, _: &mut Timer<D>, _: Register) -> Result<u8, Infallible> {
        self.note("?".into());
        Ok(0x1F + 0x10 * self.0.borrow().len() as u8)
    }
}

#[test]
fn a_bus_from_outside_gets_the_4_bit_start_and_high_nibbles_first() {
    let log = Log::default();
    let mut vfd = Ht16528::new(log.clone(), NoopDelay, MODULE);
    vfd.init().unwrap();
    assert_eq!(log.take(), "idle 3 3 3 2 2 8 0 6 0 1 0 C");
    assert_eq!((vfd.read_address(), log.take()), (Ok(0x23), "? ?".into()));
    vfd.set_brightness(0).unwrap();
    vfd.write_text("K").unwrap();
    assert_eq!(log.take(), "2 B d4 dB");
}

#[test]
fn m68_cycles() {
    for (supply, [setup, high, rest]) in [
        (Supply::V5, [80, 230, 190]),
        (Supply::V3_3, [195, 550, 255]),
    ] {
        let log = Log::default();
        let bus = M68::new(M68Pins {
            rs: log.pin("rs"),
            e: log.pin("e"),
            data: log.clone(),
        });
        let mut vfd = Ht16528::new(
            bus.with_read_pin(log.pin("rw")),
            log.clone(),
            MODULE.supply(supply),
        );
        vfd.init().unwrap();
        assert!(
            log.take()
                .starts_with("(260000000) e (255) rw (2000000) rs =38 ")
        );
        vfd.write_text("K").unwrap();
        assert_eq!(
            log.take(),
            format!("RS =4B ({setup}) E ({high}) e ({rest})")
        );
        assert_eq!(vfd.read_address(), Ok(0x25));
        assert_eq!(
            log.take(),
            format!("=FF rs RW ({setup}) E ({high}) ? e ({rest}) rw")
        );
        vfd.read_ram(0, &mut [0]).unwrap();
        assert_eq!(log.take().matches("=FF RS RW").count(), 1);
    }
}

#[test]
fn i80_cycles_with_select_reset_and_the_dummy_read() {
    for (supply, [setup, low, rest]) in
        [(Supply::V5, [30, 70, 100]), (Supply::V3_3, [60, 200, 340])]
    {
        let log = Log::default();
        let bus = I80::new(I80Pins {
            rs: log.pin("rs"),
            wr: log.pin("wr"),
            data: log.clone(),
        });
        let bus = WithSelect::new(
            WithReset::new(bus.with_read_pin(log.pin("rd")), log.pin("reset")),
            log.pin("cs"),
        );
        let mut vfd = Ht16528::new(bus, log.clone(), MODULE.supply(supply));
        vfd.init().unwrap();
        assert!(log.take().starts_with(
            "reset (1000000) RESET (260000000) CS WR RD (340) RESET (100000) (2000000) cs "
        ));

        let mut code = [0];
        vfd.read_ram(0, &mut code).unwrap();
        let address = format!("cs rs =80 ({setup}) wr ({low}) WR ({rest}) CS");
        let read = format!("cs =FF RS ({setup}) rd ({low}) ? RD ({rest}) CS");
        assert_eq!(
            (code, log.take()),
            ([0x25], format!("{address} {read} {read} {address}"))
        );
    }
}

#[test]
fn data_pins_carry_their_own_bits() {
    let level = |byte: u8, bit: u8| {
        if byte >> bit & 1 == 1 {
            State::High
        } else {
            State::Low
        }
    };
    for byte in [0xAA, 0xCC, 0xF0] {
        let pin =
            |bit| PinMock::new(&[Level::set(level(byte, bit)), Level::get(level(!byte, bit))]);
        let mut pins = [0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7].map(pin);
        let [db0, db1, db2, db3, db4, db5, db6, db7, ..] = &mut pins;
        let mut eight = Data8 {
            db0,
            db1,
            db2,
            db3,
            db4,
            db5,
            db6,
            db7,
        };
        assert_eq!((eight.write(byte), eight.read()), (Ok(()), Ok(!byte)));
        let [.., db4, db5, db6, db7] = &mut pins;
        let mut four = Data4 { db4, db5, db6, db7 };
        assert_eq!((four.write(byte), four.read()), (Ok(()), Ok(!byte & 0xF0)));
        pins.iter_mut().for_each(PinMock::done);
    }
}

#[test]
fn a_failed_init_names_the_pin_keeps_the_hals_error_and_hands_the_pins_back() {
    let broken = MockError::Io(std::io::ErrorKind::BrokenPipe);
    let set = |states: &[State]| {
        PinMock::new(&states.iter().copied().map(Level::set).collect::<Vec<_>>())
    };
    let db5 = PinMock::new(&[Level::set(State::High).with_error(broken.clone())]);
    let data = Data4 {
        db4: set(&[State::High]),
        db5,
        db6: set(&[]),
        db7: set(&[]),
    };
    let bus = M68::new(M68Pins {
        rs: set(&[State::Low]),
        e: set(&[State::Low; 2]),
        data,
    });
    let mut vfd = Ht16528::new(bus, NoopDelay, MODULE);

    assert_eq!(
        vfd.init(),
        Err(Error::Bus(PinError::new(PinName::Db5, broken)))
    );
    let (M68Pins { rs, e, data }, _) = vfd.release().0.release();
    [rs, e, data.db4, data.db5, data.db6, data.db7]
        .iter_mut()
        .for_each(PinMock::done);
}

#[test]
fn the_backpack_has_rs_rw_e_and_the_backlight_on_p0_to_p3() {
    let nibble = |port: u8| I2c::write(0x27, vec![port, port + 4, port]);
    let read = |port| {
        [
            I2c::write(0x27, vec![0xFA, 0xFE]),
            I2c::read(0x27, vec![port]),
            I2c::write(0x27, vec![0xFA]),
        ]
    };
    // E is high and low for each half of a byte. A change of RS comes before them.
    let byte = |high: u8, low: u8| I2c::write(0x27, vec![high + 4, high, low + 4, low]);
    let script = [
        &[I2c::write(0x27, vec![0xFB])][..],
        &[0x38, 0x38, 0x38, 0x28].map(nibble),
        &[
            byte(0x28, 0x88),
            byte(0x08, 0x68),
            byte(0x08, 0x18),
            byte(0x08, 0xC8),
        ],
        &[I2c::write(0x27, vec![0x49, 0x4D, 0x49, 0xBD, 0xB9])],
        &read(0x4E),
        &read(0x1E),
    ];

    let mut vfd = Ht16528::new(
        Pcf8574::new(I2cMock::new(&script.concat()), 0x27).with_reads(),
        NoopDelay,
        MODULE,
    );
    vfd.init().unwrap();
    vfd.write_text("K").unwrap();
    assert_eq!(vfd.read_address(), Ok(0x41));
    vfd.release().0.release().done();
}

#[test]
fn backpacks_with_the_data_on_p0_to_p3() {
    // The outputs with RS high, and E's. The backlight on P7 is on when low.
    for (map, rs, e) in [(PinMap::MJKDZ, 0x40, 0x10), (PinMap::LCDXIO, 0x10, 0x40)] {
        let states = vec![rs + 0x4, rs + 0x4 + e, rs + 0x4, rs + 0xB + e, rs + 0xB];
        let mut i2c = I2cMock::new(&[I2c::write(0x20, states)]);
        let bus = Pcf8574::new(i2c.clone(), 0x20).with_pin_map(map);
        Raw::new(bus, NoopDelay).write(b"K").unwrap();
        i2c.done();
    }
}

#[test]
fn a_pin_map_names_each_output_once() {
    assert_eq!(PinMap::new(0, 1, 2, [4, 5, 6, 7], 3), Some(PinMap::COMMON));
    assert_eq!(PinMap::new(0, 1, 2, [4, 5, 6, 6], 3), None);
    for beyond in [8, 11, 255] {
        assert_eq!(PinMap::new(0, 1, 2, [4, 5, 6, 7], beyond), None);
    }
}

#[test]
fn the_mcp23008_is_set_up_and_then_strobed_through_its_gpio_register() {
    // IOCON with SEQOP, GPIO, and IODIR.
    let setup = [[0x05, 0x20], [0x09, 0x80], [0x00, 0x00]].map(|w| I2c::write(0x20, w.to_vec()));
    // RS on GP1, E on GP2, the data from GP3 up, and the backlight on GP7.
    let port = |data: u8| 0x80 + (data << 3);
    let halves = [3, 3, 3, 2]
        .map(port)
        .map(|p| I2c::write(0x20, vec![0x09, p, p + 4, p]));
    let bytes = [[2, 8], [0, 6], [0, 0xC], [0, 1]].map(|byte| {
        let [high, low] = byte.map(port);
        I2c::write(0x20, vec![0x09, high + 4, high, low + 4, low])
    });
    let letter = [I2c::write(0x20, vec![0x09, 0xA2, 0xA6, 0xA2, 0xDE, 0xDA])];
    let mut i2c = I2cMock::new(&[&setup[..], &halves, &bytes, &letter].concat());
    let mut chip = Raw::new(Mcp23008::new(i2c.clone(), 0x20), NoopDelay);
    chip.init().unwrap();
    chip.write(b"K").unwrap();
    i2c.done();
}

#[test]
fn an_hd44780_starts_as_its_flow_chart_says_and_is_given_its_time_at_190_khz() {
    let log = Log::default();
    let mut chip = Raw::with_config(log.clone(), log.clone(), modules::LCD_1602);
    chip.init().unwrap();
    assert_eq!(
        log.take(),
        "(40000000) idle (2160000) 3 (4100000) 3 (100000) 3 (53000) 2 (53000) \
         2 8 (53000) 0 6 (53000) 0 C (53000) 0 1 (53000) (2160000)"
    );
    chip.send(Command::CursorHome).unwrap();
    chip.write(&[0x02, 0x01]).unwrap();
    assert_eq!(log.take(), "0 2 (2160000) d0 d2 (53000) d0 d1 (53000)");
}

#[test]
fn a_raw_start_waits_out_a_clear_that_a_dropped_call_left_running() {
    let log = Log::default();
    let mut chip = Raw::with_config(log.clone(), log.clone(), modules::SAMSUNG_20T202DA2JA);
    chip.init().unwrap();
    let sent = log.take();
    assert!(sent.starts_with("(1000000) idle (2000000) 3 "), "{sent}");
}
