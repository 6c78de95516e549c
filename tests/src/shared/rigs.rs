//! The list of chips and wirings. A name with "reads" in it has the read methods.

use std::rc::Rc;

use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16511::chip::{Chip, Ht16512};
use ht16511::panels::{FUTABA_FV865ND, KENWOOD_DVF3070, PT6311_DVD_PLAYER, SAMSUNG_SVR17};
use ht16511::{Panel, Position, Segments as S, Wiring, panel};
use ht16528::{Data4, Data8, I80, I80Pins, M68, M68Pins, Pcf8574, Size, WithSelect};
use vfd_common::{BitBang, Charset, SerialPins, Spi, Supply, WithReset};
use vfd_sim::{DataOut, Gpio, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Rom, Sim};

use super::{IS_ASYNC, calls};
use crate::{AnySim, ChipKind, Rig};

#[rustfmt::skip]
const SIXTEEN: Wiring = Wiring::new(&[
    S::A1, S::A2, S::B, S::C, S::D1, S::D2, S::E, S::F, S::G1, S::G2, S::UL, S::UV, S::UR, S::LL,
    S::LV, S::LR,
]);

const HT16512_PANEL: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 6,
    positions: [
        Position::new(1, 1, &SIXTEEN), Position::new(2, 1, &SIXTEEN).colon(6, 1),
        Position::new(3, 1, &SIXTEEN).point(6, 2), Position::new(4, 1, &SIXTEEN),
        Position::new(5, 1, &SIXTEEN),
    ],
    icons: ["disc" => [(6, 3), (6, 16)]],
    meters: ["level" => [(6, 7), (6, 8), (6, 9)]],
};

/// `$driver` makes the driver from `$sim`, again after each reset of the MCU.
macro_rules! rig {
    ($supply:ident, $kind:ident, $name:literal, $chip:expr, |$sim:ident| $driver:expr) => {
        Rig {
            name: $name,
            chip: ChipKind::$kind,
            supply: $supply,
            is_async: IS_ASYNC,
            build: Box::new(move || {
                let $sim = Sim::new($chip).with_supply($supply);
                (AnySim::$kind($sim.clone()), Rc::new(move || $driver))
            }),
        }
    };
}

pub(crate) fn rigs(supply: Supply) -> Vec<Rig> {
    [ht16523_rigs, ht16511_rigs, ht16528_rigs]
        .into_iter()
        .flat_map(|rigs| rigs(supply))
        .collect()
}

fn bitbang<C: vfd_sim::Chip>(
    sim: &Sim<C>,
    cs: Pin,
    clock: Pin,
    data: Gpio,
) -> BitBang<Gpio, Gpio, Gpio> {
    BitBang::new(SerialPins {
        cs: sim.output(cs),
        clock: sim.output(clock),
        data,
    })
}

#[rustfmt::skip]
fn ht16523_rigs(supply: Supply) -> Vec<Rig> {
    const MIXED: &[u8] = &[12, 11, 10, 9, 3, 4, 5, 7, 6, 14];
    let plain = ht16523::Config::new(16);
    let hertz = ht16523::max_clock_hz(supply);
    macro_rules! on {
        ($name:literal, $chip:expr, $config:expr, |$sim:ident| $link:expr) => {
            rig!(supply, Ht16523, $name, $chip, |$sim| calls::ht16523($link, $sim.delay(), $config.supply(supply)))
        };
    }
    vec![
        on!("ht16523 spi", Ht16523Chip::new(16), plain, |sim| Spi::new(sim.spi_device(hertz))),
        on!("ht16523 bitbang", Ht16523Chip::new(16), plain, |sim| bitbang(&sim, Pin::Cs, Pin::Sck, sim.output(Pin::Si))),
        on!("ht16523 lsb-first spi, reset pin, reversed", Ht16523Chip::from_grid_order(&[8, 7, 6, 5, 4, 3, 2, 1]), ht16523::Config::reversed(8), |sim| {
            WithReset::new(Spi::new(sim.spi_device(hertz).lsb_first()).hardware_lsb_first(), sim.output(Pin::Rst))
        }),
        on!("ht16523 embedded-hal-bus, mixed order", Ht16523Chip::from_grid_order(MIXED), ht16523::Config::from_grid_order(MIXED), |sim| {
            Spi::new(ExclusiveDevice::new(sim.spi_bus(hertz), sim.output(Pin::Cs), sim.delay()).unwrap())
        }),
    ]
}

#[rustfmt::skip]
fn ht16511_rigs(supply: Supply) -> Vec<Rig> {
    fn board<C: Chip>(panel: Panel<C>, supply: Supply) -> calls::Board<C> {
        (ht16511::Config::new(&panel).supply(supply).power_up_ms(1), panel)
    }
    let hertz = ht16511::max_clock_hz(supply);
    macro_rules! on {
        ($name:literal, $panel:ident, $data_out:ident, $driver:ident, |$sim:ident| $link:expr) => {
            rig!(supply, Ht16511, $name, Ht16511Chip::new(&$panel).with_data_out(DataOut::$data_out), |$sim| {
                calls::$driver($link, $sim.delay(), board($panel, supply))
            })
        };
    }
    vec![
        on!("ht16511 spi", KENWOOD_DVF3070, Absent, ht16511, |sim| Spi::new(sim.spi_device(hertz))),
        on!("ht16511 spi reads", SAMSUNG_SVR17, Separate, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
        on!("ht16511 spi reads, tied", PT6311_DVD_PLAYER, TiedToDataIn, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
        on!("ht16511 bitbang", KENWOOD_DVF3070, Absent, ht16511, |sim| bitbang(&sim, Pin::Cs, Pin::Clk, sim.output(Pin::Di))),
        on!("ht16511 bitbang reads", KENWOOD_DVF3070, Separate, ht16511_reads, |sim| {
            bitbang(&sim, Pin::Cs, Pin::Clk, sim.output(Pin::Di)).with_read_pin(sim.input(Pin::Do))
        }),
        on!("ht16512 bitbang reads, tied", HT16512_PANEL, TiedToDataIn, ht16511_reads, |sim| {
            bitbang(&sim, Pin::Cs, Pin::Clk, sim.open_drain(Pin::Di)).with_reads()
        }),
        on!("ht16515 spi reads", FUTABA_FV865ND, Separate, ht16511_reads, |sim| Spi::new(sim.spi_device(hertz)).with_reads()),
    ]
}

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
fn ht16528_rigs(supply: Supply) -> Vec<Rig> {
    let hertz = ht16528::max_clock_hz(supply);
    macro_rules! writes {
        ($name:literal, $interface:ident, |$sim:ident| $bus:expr) => {
            rig!(supply, Ht16528, $name, Ht16528Chip::new(Interface::$interface, 20, 2), |$sim| {
                calls::ht16528($bus, $sim.delay(), ht16528::Config::new(Size::Chars20x2).supply(supply))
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
                    calls::ht16528_reads($bus, $sim.delay(), config)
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
        writes!("ht16528 backpack", M68, |sim| Pcf8574::new(sim.backpack(0x27, 400_000), 0x27)),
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
    ]
}
