//! The calls that exist in a blocking and an async form, on every bus.

use core::hint::black_box as any;

use ::ht16511::chip::{Chip, HasSwitches};
use ::ht16511::{FourLeds, Icon, Leds, Mark, Meter, SegmentFont, Segments, panel, panels};
use ::ht16523::{Lights, Ports, Symbols};
use ::ht16528::{Data8, Direction, I80, I80Pins, M68, M68Pins, Pcf8574, Size, WithSelect};
use ht16566_model::{Colon, Model, Pins, Time, Wire};
use vfd_common::{BitBang, Glyph, Screen, SerialPins, Spi, WithReset};
use vfd_size::jobs::four_bit;
use vfd_size::stubs::{Delay, Pin, Port};

use crate::keep;

use super::common::{CharacterDisplay, Dimming, GridPatterns, Grids, Link, ReadLink};
use super::ht16528::{Bus, ReadBus};
use super::{DelayNs, flavour, flush, ht16511, ht16523, ht16528, ht16566};

const FONT: SegmentFont = SegmentFont::FOURTEEN.with('Ж', Segments::UV);
const CYRILLIC: ::ht16511::Panel = panel! { base: panels::KENWOOD_DVF3070, font: &FONT };

fn bit_bang() -> BitBang<Pin, Pin, Pin> {
    BitBang::new(SerialPins {
        cs: Pin(0),
        clock: Pin(1),
        data: Pin(2),
    })
}

fn eight_pins() -> Data8<Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin> {
    let [db0, db1, db2, db3, db4, db5, db6, db7] = [0, 1, 2, 3, 4, 5, 6, 7].map(Pin);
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

#[flavour]
pub async fn all() {
    let spi = || Spi::new(Port);
    keep((
        ht16523_on(spi().hardware_lsb_first()).await.release(),
        ht16523_on(WithReset::new(bit_bang(), Pin(3)))
            .await
            .release()
            .0
            .release(),
    ));

    let dvd = &panels::KENWOOD_DVF3070;
    let relative = &const {
        panel! { chip: Ht16512, grids: 6 }
    };
    ht16511_on(spi(), dvd, Leds::all()).await;
    ht16511_on(spi().without_delays(), &CYRILLIC, Leds::all()).await;
    ht16511_on(spi(), &panels::AIRIS_DVD_PLAYER, FourLeds::all()).await;
    ht16511_on(bit_bang(), &panels::FUTABA_7BT317NK, FourLeds::all()).await;
    ht16511_raw().await;
    spin_delay().await;
    ht16511_on(bit_bang(), &panels::FUTABA_FV865ND, FourLeds::all()).await;
    ht16511_with_reads(spi().with_reads(), dvd, Leds::all()).await;
    ht16511_with_reads(bit_bang().with_reads(), relative, FourLeds::all()).await;
    ht16511_with_reads(bit_bang().with_read_pin(Pin(3)), dvd, Leds::all()).await;
    let config = ::ht16511::Config::new(any(&panels::FUTABA_FV865ND));
    keep(
        any(ht16511::Ht16515::new(spi().with_reads(), Delay, config))
            .read_keys()
            .await,
    );

    let m68 = || {
        M68::new(M68Pins {
            rs: Pin(8),
            e: Pin(9),
            data: eight_pins(),
        })
    };
    let i80 = || {
        I80::new(I80Pins {
            rs: Pin(8),
            wr: Pin(9),
            data: eight_pins(),
        })
    };
    let narrow_i80 = I80::new(I80Pins {
        rs: Pin(8),
        wr: Pin(9),
        data: four_bit().release().0.data,
    });
    let backpack = || Pcf8574::new(Port, any(0x27));
    keep((
        ht16528_on(four_bit()).await.release(),
        ht16528_on(i80()).await.release().0.release(),
        ht16528_on(spi()).await.release().0.release(),
        ht16528_on(bit_bang()).await.release().0.release(),
        ht16528_on(backpack()).await.release().0.release(),
        ht16528_on(WithSelect::new(m68(), Pin(10)))
            .await
            .release()
            .0
            .release(),
    ));
    ht16528_with_reads(four_bit().with_read_pin(Pin(10))).await;
    ht16528_with_reads(m68().with_read_pin(Pin(10))).await;
    ht16528_with_reads(narrow_i80.with_read_pin(Pin(10))).await;
    ht16528_with_reads(backpack().with_reads()).await;
    ht16528_with_reads(bit_bang().with_reads()).await;
    ht16528_with_reads(WithReset::new(spi().with_reads(), Pin(10))).await;
    ht16528_with_reads(WithSelect::new(
        WithReset::new(i80().with_read_pin(Pin(10)), Pin(11)),
        Pin(12),
    ))
    .await;

    ht16566().await;
}

#[flavour]
async fn dimming<D: Dimming>(vfd: &mut D) {
    keep((
        any(&*vfd).brightness(),
        any(&mut *vfd).set_brightness(any(0)).await,
        any(&mut *vfd).set_brightness_percent(any(0)).await,
    ));
}

#[flavour]
pub async fn display<D: CharacterDisplay + Dimming + Grids>(vfd: &mut D) {
    dimming(vfd).await;
    keep((
        vfd.init().await,
        any(&mut *vfd).restore().await,
        any(&mut *vfd).clear().await,
        any(&mut *vfd).set_cursor(any(0), any(0)).await,
        any(&mut *vfd).write_text(any("")).await,
        any(&mut *vfd).write_codes(any(&[])).await,
        any(&mut *vfd)
            .define_glyph(any(0), any(&Glyph::BLANK))
            .await,
        any(&mut *vfd).set_display_on(any(true)).await,
        any(&mut *vfd).set_grid_count(any(0)).await,
        any(&*vfd).grid_count(),
        any(&*vfd).last_frame(),
        ht16566::paint(
            any(&mut *vfd),
            any(0),
            any(0),
            any(&Model::new()),
            any(Colon::Steady),
        )
        .await,
    ));
    // Only a screen can make the frame that `draw` takes.
    if let Ok(mut screen) = Screen::new(vfd.layout()) {
        flush(any(&mut screen), any(vfd)).await;
    }
}

#[flavour]
async fn ht16523_on<L: Link<Delay>>(link: L) -> ht16523::Ht16523<L, Delay> {
    let mut driver = ht16523::Ht16523::new(link, Delay, any(::ht16523::Config::new(16)));
    let vfd = any(&mut driver);
    display(vfd).await;
    keep((
        vfd.set_symbols(any(0), any(Symbols::AD1)).await,
        vfd.set_ports(any(Ports::P1)).await,
        vfd.set_lights(any(Lights::AllOn)).await,
        vfd.standby().await,
        vfd.wake().await,
        vfd.write_ram(any(0), any(&[])).await,
        vfd.write_adram(any(0), any(&[])).await,
    ));
    driver
}

#[flavour]
async fn ht16511_on<L: Link<Delay>, C: Chip>(
    link: L,
    panel: &::ht16511::Panel<C>,
    leds: C::Leds,
) -> ht16511::Ht16511<L, Delay, C> {
    let mut driver = ht16511::Ht16511::new(link, Delay, any(::ht16511::Config::new(any(panel))));
    let vfd = any(&mut driver);
    display(vfd).await;
    keep((
        vfd.segment_count(),
        vfd.set_grid_pattern(any(0), any(0)).await,
        vfd.set_icon(any(Icon::new("", &[])), any(true)).await,
        vfd.set_meter(any(Meter::new("", &[])), any(0)).await,
        vfd.set_meter_pattern(any(Meter::new("", &[])), any(0))
            .await,
        vfd.turn_disc(any(Meter::new("", &[])), any(0)).await,
        vfd.set_mark(any(0), any(Mark::Colon), any(true)).await,
        vfd.set_segments(any(0), any(Segments::A)).await,
        vfd.write_ram(any(0), any(&[])).await,
        vfd.write_ram_fixed(any(&[])).await,
        vfd.set_leds(any(leds)).await,
        any(ht16511::Discovery::new()).step(vfd).await,
    ));
    driver
}

#[flavour]
async fn ht16511_raw() {
    let command = || any(::ht16511::Command::ReadKeys);
    let link = Spi::new(Port).with_reads().without_delays();
    let mut chip = any(ht16511::Raw::new(link, Delay));
    keep((
        command().encode::<::ht16511::chip::Ht16512>(),
        command().encode::<::ht16511::chip::Ht16515>(),
        chip.init().await,
        chip.send(command()).await,
        chip.write(command(), any(&[])).await,
        chip.read(command(), any(&mut [])).await,
    ));
}

#[flavour]
async fn spin_delay() {
    let mut delay = any(vfd_common::SpinDelay::new(Delay, any(0)).tick_us(any(0)));
    delay.delay_ns(any(0)).await;
    delay.delay_us(any(0)).await;
    delay.delay_ms(any(0)).await;
}

#[flavour]
async fn ht16511_with_reads<L: ReadLink<Delay>, C: HasSwitches>(
    link: L,
    panel: &::ht16511::Panel<C>,
    leds: C::Leds,
) {
    let mut vfd = any(ht16511_on(link, panel, leds).await);
    keep((
        vfd.read_keys().await,
        vfd.read_switches().await,
        any(ht16511::Discovery::new())
            .step_with_keys(&mut vfd)
            .await,
        vfd.release(),
    ));
}

#[flavour]
async fn ht16528_on<B: Bus<Delay>>(bus: B) -> ht16528::Ht16528<B, Delay> {
    let mut driver =
        ht16528::Ht16528::new(bus, Delay, any(::ht16528::Config::new(Size::Chars20x2)));
    let vfd = any(&mut driver);
    display(vfd).await;
    keep((
        vfd.set_cursor_visible(any(true)).await,
        vfd.set_cursor_blink(any(true)).await,
        vfd.set_text_direction(any(Direction::Left)).await,
        vfd.set_autoscroll(any(true)).await,
        vfd.home().await,
        vfd.move_cursor(any(Direction::Left)).await,
        vfd.shift_display(any(Direction::Left)).await,
        vfd.write_ram(any(0), any(&[])).await,
        vfd.write_cgram(any(0), any(&[])).await,
    ));
    driver
}

#[flavour]
async fn ht16528_with_reads<B: ReadBus<Delay>>(bus: B) {
    let mut vfd = any(ht16528_on(bus).await);
    keep((
        vfd.read_address().await,
        vfd.read_ram(any(0), any(&mut [])).await,
        vfd.read_cgram(any(0), any(&mut [])).await,
    ));
}

#[flavour]
async fn ht16566() {
    let pins = Pins {
        ac: Wire::Direct(Pin(0)),
        ..Pins::default()
    };
    let mut clock = any(ht16566::Ht16566::new(pins, Delay));
    let time = || any(Time::MIDNIGHT);
    dimming(&mut clock).await;
    keep((
        clock.init().await,
        clock.set_display_on(any(true)).await,
        clock.reset().await,
        clock.zero_adjust().await,
        clock.set_time(time()).await,
        clock.change_time(time(), time()).await,
        clock.step(any(0), any(0)).await,
        clock.release().0.ac.release(),
    ));
}
