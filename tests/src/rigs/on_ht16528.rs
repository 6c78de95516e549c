//! The wirings of the `ht16528` crate, and the calls that only its driver has.

use embedded_hal::digital::OutputPin;
use ht16528::chip::Chip;
use ht16528::{
    Data4, Data8, I80, I80Pins, M68, M68Pins, Mcp23008, Pcf8574, PinMap, Size, WithSelect, modules,
};
use vfd_common::{Charset, WithReset};
use vfd_sim::{BackpackKind, Ht16528Chip, Interface, Rom};

use super::*;

type Sim28 = Sim<Ht16528Chip>;

fn data4(sim: &Sim28, pin: fn(&Sim28, Pin) -> Gpio) -> Data4<Gpio, Gpio, Gpio, Gpio> {
    let [db4, db5, db6, db7] = [4, 5, 6, 7].map(|bit| pin(sim, Pin::DB[bit]));
    Data4 { db4, db5, db6, db7 }
}

fn data8(
    sim: &Sim28,
    pin: fn(&Sim28, Pin) -> Gpio,
) -> Data8<Gpio, Gpio, Gpio, Gpio, Gpio, Gpio, Gpio, Gpio> {
    let [db0, db1, db2, db3, db4, db5, db6, db7] = Pin::DB.map(|name| pin(sim, name));
    Data8 {
        db0,
        db1,
        db2,
        db3,
        db4,
        db5,
        db6,
        db7,
    }
}

/// Firmware makes a select pin with its level high.
fn cs(sim: &Sim28) -> Gpio {
    let mut pin = sim.output(Pin::Cs);
    pin.set_high().unwrap();
    pin
}

fn m68<DATA>(sim: &Sim28, data: DATA) -> M68<Gpio, Gpio, DATA> {
    M68::new(M68Pins {
        rs: sim.output(Pin::Rs),
        e: sim.output(Pin::E),
        data,
    })
}

fn i80<DATA>(sim: &Sim28, data: DATA) -> I80<Gpio, Gpio, DATA> {
    I80::new(I80Pins {
        rs: sim.output(Pin::Rs),
        wr: sim.output(Pin::Wr),
        data,
    })
}

/// The write-only wirings are all 20x2. Those that read cover the other sizes, the European ROM,
/// and a chip whose display shift moves its address counter.
#[rustfmt::skip]
pub(super) fn rigs(supply: Supply) -> Vec<Rig> {
    let hertz = ht16528::max_clock_hz(supply);
    macro_rules! writes {
        ($name:literal, $interface:ident, |$sim:ident| $bus:expr) => {
            rig!(supply, Ht16528, $name, Ht16528Chip::new(Interface::$interface, 20, 2), |$sim| {
                ht16528($bus, $sim.delay(), ht16528::Config::new(Size::Chars20x2).supply(supply))
            })
        };
    }
    macro_rules! reads {
        ($name:literal, $interface:ident, $size:ident = $columns:literal x $rows:literal, |$sim:ident| $bus:expr) => {
            rig!(
                supply, Ht16528, $name,
                Ht16528Chip::new(Interface::$interface, $columns, $rows).with_rom(Rom::European).with_shift_moving_address(true),
                |$sim| {
                    let config = ht16528::Config::new(Size::$size).charset(&Charset::EUROPEAN).supply(supply);
                    ht16528_reads($bus, $sim.delay(), config)
                }
            )
        };
    }
    vec![
        writes!("ht16528 m68-8", M68, |sim| m68(&sim, data8(&sim, Sim::output))),
        writes!("ht16528 m68-4", M68, |sim| m68(&sim, data4(&sim, Sim::output))),
        writes!("ht16528 i80-8", I80, |sim| i80(&sim, data8(&sim, Sim::output))),
        writes!("ht16528 i80-4", I80, |sim| i80(&sim, data4(&sim, Sim::output))),
        writes!("ht16528 spi", Serial, |sim| Spi::new(sim.spi_device(hertz))),
        writes!("ht16528 bitbang", Serial, |sim| bitbang(&sim, Pin::St, Pin::Sck, sim.output(Pin::Si))),
        writes!("ht16528 backpack", M68, |sim| Pcf8574::new(sim.backpack(0x27, 100_000), 0x27)),
        reads!("ht16528 m68-8 reads", M68, Chars40x2 = 40 x 2, |sim| {
            m68(&sim, data8(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rw))
        }),
        reads!("ht16528 m68-4 reads, cs and reset pins", M68, Chars16x2 = 16 x 2, |sim| {
            let bus = m68(&sim, data4(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rw));
            WithReset::new(WithSelect::new(bus, cs(&sim)), sim.output(Pin::Reset))
        }),
        reads!("ht16528 i80-8 reads, reset and cs pins", I80, Chars24x2 = 24 x 2, |sim| {
            let bus = i80(&sim, data8(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rd));
            WithSelect::new(WithReset::new(bus, sim.output(Pin::Reset)), cs(&sim))
        }),
        reads!("ht16528 i80-4 reads", I80, Chars40x1 = 40 x 1, |sim| {
            i80(&sim, data4(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rd))
        }),
        reads!("ht16528 spi reads, cs pin", Serial, Chars24x1 = 24 x 1, |sim| {
            WithSelect::new(Spi::new(sim.spi_device(hertz)).with_reads(), cs(&sim))
        }),
        reads!("ht16528 bitbang reads", Serial, Chars16x1 = 16 x 1, |sim| {
            bitbang(&sim, Pin::St, Pin::Sck, sim.open_drain(Pin::Si)).with_reads()
        }),
        reads!("ht16528 backpack reads", M68, Chars20x1 = 20 x 1, |sim| {
            Pcf8574::new(sim.backpack(0x3F, 100_000), 0x3F).with_reads()
        }),
    ].into_iter().chain(relatives(supply)).collect()
}

/// Each relative on the buses that it has. The LCDs are at their slowest oscillator.
#[rustfmt::skip]
fn relatives(supply: Supply) -> Vec<Rig> {
    use Interface::{I80, M68, Serial};
    vec![
        rig!(supply, Ht16528, "noritake-cuu m68-4", Ht16528Chip::noritake_cuu(M68, 20, 4), |sim| {
            ht16528(m68(&sim, data4(&sim, Sim::output)), sim.delay(), modules::NORITAKE_CU20045_UW5J)
        }),
        rig!(supply, Ht16528, "noritake-cuu i80-8 reads, four lines", Ht16528Chip::noritake_cu20045_uw4j(I80), |sim| {
            let bus = i80(&sim, data8(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rd));
            ht16528_reads(bus, sim.delay(), modules::NORITAKE_CU20045_UW4J)
        }),
        rig!(
            supply, Ht16528, "noritake-cuu spi reads, boost",
            Ht16528Chip::noritake_cuu_ux(Serial, 16, 2).with_rom(Rom::NoritakeInternational),
            |sim| ht16528_reads(Spi::new(sim.spi_device(2_000_000)).with_reads(), sim.delay(), modules::NORITAKE_CU16025_UX6A)
        ),
        rig!(supply, Ht16528, "hd44780 m68-4 reads", Ht16528Chip::hd44780(16, 2), |sim| {
            let bus = m68(&sim, data4(&sim, Sim::open_drain)).with_read_pin(sim.output(Pin::Rw));
            ht16528_reads(bus, sim.delay(), modules::LCD_1602.supply(supply))
        }),
        rig!(supply, Ht16528, "hd44780 m68-8", Ht16528Chip::hd44780(16, 1), |sim| {
            let config = ht16528::Config::hd44780(Size::Chars16x1).supply(supply);
            ht16528(m68(&sim, data8(&sim, Sim::output)), sim.delay(), config)
        }),
        rig!(supply, Ht16528, "hd44780 backpack reads, data on P0 to P3", Ht16528Chip::hd44780(16, 2), |sim| {
            let bus = Pcf8574::new(sim.backpack_of(BackpackKind::Mjkdz, 0x20, 100_000), 0x20);
            ht16528_reads(bus.with_pin_map(PinMap::MJKDZ).with_reads(), sim.delay(), modules::LCD_1602)
        }),
        rig!(supply, Ht16528, "hd44780 backpack, MCP23008", Ht16528Chip::hd44780(20, 4), |sim| {
            let bus = Mcp23008::new(sim.backpack_of(BackpackKind::Adafruit, 0x20, 400_000), 0x20);
            ht16528(bus, sim.delay(), modules::LCD_2004)
        }),
    ]
}

#[flavour(AFIT)]
async fn ht16528_call<B: Bus<Delay>, C: Chip>(
    vfd: &mut Ht16528<B, Delay, C>,
    call: &Call,
) -> Reply {
    match *call {
        Call::WriteRam(address, ref codes) => vfd.write_ram(address, codes).await?,
        Call::CursorVisible(visible) => vfd.set_cursor_visible(visible).await?,
        Call::CursorBlink(blink) => vfd.set_cursor_blink(blink).await?,
        Call::TextDirection(direction) => vfd.set_text_direction(direction).await?,
        Call::Autoscroll(on) => vfd.set_autoscroll(on).await?,
        Call::Home => vfd.home().await?,
        Call::MoveCursor(direction) => vfd.move_cursor(direction).await?,
        Call::Shift(direction) => vfd.shift_display(direction).await?,
        Call::WriteCgram(address, ref rows) => vfd.write_cgram(address, rows).await?,
        _ => {}
    }
    Ok(Vec::new())
}

#[flavour(AFIT)]
async fn ht16528_read<B: ReadBus<Delay>, C: Chip>(
    vfd: &mut Ht16528<B, Delay, C>,
    call: &Call,
) -> Reply {
    let mut bytes = Vec::new();
    match *call {
        Call::ReadAddress => bytes.push(vfd.read_address().await?),
        Call::ReadRam(address, count) => {
            bytes.resize(count, 0);
            vfd.read_ram(address, &mut bytes).await?;
        }
        Call::ReadCgram(address, count) => {
            bytes.resize(count, 0);
            vfd.read_cgram(address, &mut bytes).await?;
        }
        _ => return ht16528_call(vfd, call).await,
    }
    Ok(bytes)
}

fn ht16528<B: Bus<Delay> + 'static, C: Chip>(
    bus: B,
    delay: Delay,
    config: ht16528::Config<C>,
) -> Box<dyn Driver> {
    wrap(Ht16528::new(bus, delay, config), |vfd, call| {
        boxed(ht16528_call(vfd, call))
    })
}

fn ht16528_reads<B: ReadBus<Delay> + 'static, C: Chip>(
    bus: B,
    delay: Delay,
    config: ht16528::Config<C>,
) -> Box<dyn Driver> {
    wrap(Ht16528::new(bus, delay, config), |vfd, call| {
        boxed(ht16528_read(vfd, call))
    })
}
