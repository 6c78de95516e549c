//! The `show` command: the real drivers, wired to simulated chips.

use std::fmt::Debug;

use ht16511::Ht16511;
use ht16523::Ht16523;
use ht16528::{Data4, Data8, Ht16528, I80, I80Pins, M68, M68Pins, Size};
use ht16566_model::{Ht16566, Pins, Time, Wire};
use vfd_common::{BitBang, CharacterDisplay, Charset, Screen, SerialPins, Spi, font};
use vfd_sim::{Chip, Glass, Gpio, Ht16523Rom, Interface, Pin, Rom, Sim};

use crate::Failure;
use crate::args::{Bus, Options};
use crate::catalogue::{ChipName, Family, with_panel};
use crate::outcome::{Describe, Outcome, PAUSE};
use crate::printer::Printer;

pub(crate) fn run(
    options: &Options,
    printer: &Printer<'_>,
    texts: &[String],
) -> Result<Outcome, Failure> {
    let usual = if options.chip == ChipName::Hd44780 {
        Bus::M68x4
    } else {
        Bus::Spi
    };
    let job = Job {
        options,
        printer,
        bus: options.bus.unwrap_or(usual),
        texts,
    };
    match options.chip.family() {
        Family::Segments => with_panel!(options.panel(), |panel| segments(job, panel), {
            let panels = options.panel_names();
            Err(options.refusal(&format!("can show text only on a --panel: {panels}")))
        }),
        Family::OneRow => one_row(job),
        Family::Rows => rows(job),
        Family::Clock => clock(job),
    }
}

#[derive(Clone, Copy)]
struct Job<'a> {
    options: &'a Options,
    printer: &'a Printer<'a>,
    bus: Bus,
    texts: &'a [String],
}

impl Job<'_> {
    /// For `--animation`, before each text: the start-up is left out, and the last text stays a while.
    fn pause(&self, sim: &Sim<impl Chip>, shown: &[Glass]) {
        match (&self.options.animation, shown) {
            (None, _) => {}
            (Some(_), []) => sim.record_history(),
            (Some(_), _) => sim.advance(PAUSE),
        }
    }
}

/// No fault is injected here, so this would be a bug in a driver.
fn driver_failed(error: impl Debug) -> Failure {
    format!("the driver failed: {error:?}").into()
}

fn show(
    sim: &Sim<impl Describe>,
    mut display: impl CharacterDisplay<BusError: Debug>,
    job: Job<'_>,
) -> Result<Outcome, Failure> {
    display.init().map_err(driver_failed)?;
    let mut screen = Screen::<80>::new(display.layout())?.with_font(font::EUROPEAN);
    let mut frames = Vec::new();
    for text in job.texts {
        job.pause(sim, &frames);
        screen.clear();
        screen.write_text(text);
        screen.flush(&mut display).map_err(driver_failed)?;
        frames.push(sim.glass());
    }
    Ok(Outcome::of(sim, frames))
}

fn bit_bang(sim: &Sim<impl Chip>, pins: [Pin; 3]) -> BitBang<Gpio, Gpio, Gpio> {
    let [cs, clock, data] = pins.map(|pin| sim.output(pin));
    BitBang::new(SerialPins { cs, clock, data })
}

fn one_row(job: Job<'_>) -> Result<Outcome, Failure> {
    use ChipName::{Futaba8md, Futaba16sd, FutabaCig, Msm9202, Pt6302};
    use Ht16523Rom::*;
    use ht16523::{Config, charsets, modules};
    let tube = Config::futaba_cig(job.options.size().0);
    match (job.options.chip, job.options.one_row_rom()) {
        (Futaba8md, _) => one_row_as(job, modules::FUTABA_8MD06INKM),
        (Futaba16sd, _) => one_row_as(job, modules::FUTABA_16SD13GINK),
        (FutabaCig, Some(Futaba07)) => one_row_as(job, tube.charset(&charsets::FUTABA_07)),
        (FutabaCig, _) => one_row_as(job, tube.charset(&charsets::FUTABA_02)),
        (Pt6302, Some(Pt6302_002)) => one_row_as(job, modules::PT6302_002),
        (Pt6302, Some(Pt6302_003)) => one_row_as(job, modules::PT6302_003),
        (Pt6302, Some(Pt6302_005)) => one_row_as(job, modules::PT6302_005),
        (Pt6302, Some(Pt6302_006)) => one_row_as(job, modules::PT6302_006),
        (Pt6302, Some(Pt6302_007)) => one_row_as(job, modules::PT6302_007),
        (Pt6302, _) => one_row_as(job, modules::PT6302_001),
        (Msm9202, Some(Ascii)) => one_row_as(job, modules::MSM9202),
        (Msm9202, _) => one_row_as(job, modules::MSM9202_01),
        _ => one_row_as(job, Config::new(16)),
    }
}

fn one_row_as<C: ht16523::chip::Chip>(
    job: Job<'_>,
    config: ht16523::Config<C>,
) -> Result<Outcome, Failure> {
    let Job {
        options,
        printer,
        bus,
        ..
    } = job;
    let (sim, columns) = (printer.power(options.one_row_chip()), options.size().0);
    let config = if options.reversed {
        config.reversed_columns(columns)
    } else {
        config.columns(columns)
    };
    let config = config.supply(options.supply());
    if bus == Bus::Spi {
        let link = Spi::new(sim.spi_device(config.max_clock_hz()));
        show(&sim, Ht16523::new(link, sim.delay(), config), job)
    } else {
        let link = bit_bang(&sim, [Pin::Cs, Pin::Sck, Pin::Si]);
        show(&sim, Ht16523::new(link, sim.delay(), config), job)
    }
}

fn segments<C: ht16511::chip::Chip>(
    job: Job<'_>,
    panel: &ht16511::Panel<C>,
) -> Result<Outcome, Failure> {
    let Job {
        options,
        printer,
        bus,
        ..
    } = job;
    let (sim, supply) = (printer.power(options.segment_chip()), options.supply());
    let config = ht16511::Config::new(panel).supply(supply);
    if bus == Bus::Spi {
        let link = Spi::new(sim.spi_device(ht16511::max_clock_hz(supply)));
        show(&sim, Ht16511::new(link, sim.delay(), config), job)
    } else {
        let link = bit_bang(&sim, [Pin::Cs, Pin::Clk, Pin::Di]);
        show(&sim, Ht16511::new(link, sim.delay(), config), job)
    }
}

fn rows(job: Job<'_>) -> Result<Outcome, Failure> {
    use ht16528::{Config, charsets, modules};
    let (options, chip) = (job.options, job.options.chip);
    let size = match options.size() {
        (8, 1) => Size::Chars8x1,
        (8, 2) => Size::Chars8x2,
        (12, 2) => Size::Chars12x2,
        (16, 1) if options.is_row_split() => Size::Chars16x1As8x2,
        (16, 1) => Size::Chars16x1,
        (16, 2) => Size::Chars16x2,
        (16, 4) => Size::Chars16x4,
        (20, 1) => Size::Chars20x1,
        (20, 2) => Size::Chars20x2,
        (24, 1) => Size::Chars24x1,
        (24, 2) => Size::Chars24x2,
        (40, 1) => Size::Chars40x1,
        (40, 2) => Size::Chars40x2,
        (20, 4) => Size::Chars20x4,
        _ => {
            let sizes = "takes a --size of 8, 16, 20, 24 or 40 columns by 1 or 2 rows, 12x2, 16x4, 20x4 or 16x1as8x2";
            return Err(options.refusal(sizes));
        }
    };
    let charset = match options.rom() {
        Some(Rom::European) => &Charset::EUROPEAN,
        Some(Rom::EuropeanRaised) => &charsets::PT6314_007,
        Some(Rom::NoritakeInternational) => &charsets::NORITAKE_INTERNATIONAL,
        Some(Rom::Hd44780Japanese) => &charsets::HD44780_A00,
        _ => &Charset::JAPANESE,
    };
    let supply = options.supply();
    match chip {
        ChipName::Samsung => rows_as(job, modules::SAMSUNG_20T202DA2JA),
        ChipName::FutabaM202md15aj => rows_as(job, modules::FUTABA_M202MD15AJ),
        ChipName::FutabaM202md15fa => rows_as(job, modules::FUTABA_M202MD15FA),
        ChipName::NewhavenM0216md => rows_as(job, modules::NEWHAVEN_M0216MD),
        ChipName::NoritakeUw4j => rows_as(job, modules::NORITAKE_CU20045_UW4J),
        ChipName::NoritakeCuu => rows_as(
            job,
            Config::noritake_cuu(size).charset(charset).supply(supply),
        ),
        ChipName::NoritakeCuuUx => rows_as(
            job,
            Config::noritake_cuu_boost(size)
                .charset(charset)
                .supply(supply),
        ),
        ChipName::Hd44780 => on_m68(job, Config::hd44780(size).charset(charset).supply(supply)),
        _ => rows_as(job, Config::new(size).charset(charset).supply(supply)),
    }
}

fn rows_as<C: ht16528::chip::Chip>(
    job: Job<'_>,
    config: ht16528::Config<C>,
) -> Result<Outcome, Failure> {
    let power = || {
        job.printer
            .power(job.options.rows_chip(job.bus.interface()))
    };
    let hertz = ht16528::max_clock_hz(job.options.supply());
    // Each bus makes a driver of another type.
    macro_rules! show_on {
        (|$sim:ident| $bus:expr) => {{
            let $sim = &power();
            show($sim, Ht16528::new($bus, $sim.delay(), config), job)
        }};
    }
    match job.bus {
        Bus::Spi => show_on!(|sim| Spi::new(sim.spi_device(hertz))),
        Bus::Bitbang => show_on!(|sim| bit_bang(sim, [Pin::St, Pin::Sck, Pin::Si])),
        Bus::I80x8 => show_on!(|sim| i80(sim, byte(sim))),
        Bus::I80x4 => show_on!(|sim| i80(sim, nibble(sim))),
        Bus::M68x8 | Bus::M68x4 => on_m68(job, config),
    }
}

/// Apart from the other buses, since a driver for an HD44780 on those does not compile.
fn on_m68<C: ht16528::chip::Chip>(
    job: Job<'_>,
    config: ht16528::Config<C>,
) -> Result<Outcome, Failure> {
    let sim = &job.printer.power(job.options.rows_chip(Interface::M68));
    let [rs, e] = [Pin::Rs, Pin::E].map(|pin| sim.output(pin));
    if job.bus == Bus::M68x8 {
        let bus = M68::new(M68Pins {
            rs,
            e,
            data: byte(sim),
        });
        show(sim, Ht16528::new(bus, sim.delay(), config), job)
    } else {
        let bus = M68::new(M68Pins {
            rs,
            e,
            data: nibble(sim),
        });
        show(sim, Ht16528::new(bus, sim.delay(), config), job)
    }
}

fn nibble(sim: &Sim<impl Chip>) -> Data4<Gpio, Gpio, Gpio, Gpio> {
    let [db4, db5, db6, db7] = [Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7].map(|pin| sim.output(pin));
    Data4 { db4, db5, db6, db7 }
}

fn byte(sim: &Sim<impl Chip>) -> Data8<Gpio, Gpio, Gpio, Gpio, Gpio, Gpio, Gpio, Gpio> {
    let [db0, db1, db2, db3, db4, db5, db6, db7] = Pin::DB.map(|pin| sim.output(pin));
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

fn i80<Data>(sim: &Sim<impl Chip>, data: Data) -> I80<Gpio, Gpio, Data> {
    let [rs, wr] = [Pin::Rs, Pin::Wr].map(|pin| sim.output(pin));
    I80::new(I80Pins { rs, wr, data })
}

fn clock(job: Job<'_>) -> Result<Outcome, Failure> {
    let (sim, texts) = (job.printer.power(job.options.clock_chip()), job.texts);
    let wire = |pin| Wire::Direct(sim.output(pin));
    let pins = Pins {
        ac: wire(Pin::Ac),
        za: wire(Pin::Za),
        hs: wire(Pin::Hs),
        ms: wire(Pin::Ms),
        blank: wire(Pin::Blank),
        dim1: wire(Pin::Dim1),
        dim2: wire(Pin::Dim2),
    };
    let mut clock = Ht16566::new(pins, sim.delay());
    clock.init().map_err(driver_failed)?;
    let mut frames = Vec::new();
    for text in texts {
        job.pause(&sim, &frames);
        let time = text
            .trim()
            .parse::<Time>()
            .ok()
            .filter(|time| time.second() == 0);
        let time =
            time.ok_or_else(|| format!("`{}` is no time from 0:00 to 23:59", text.escape_debug()))?;
        clock.set_time(time).map_err(driver_failed)?;
        frames.push(sim.glass());
    }
    Ok(Outcome::of(&sim, frames))
}
