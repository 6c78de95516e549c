//! The calls of the `ht16528` crate that depend on the part, its command layer and its backpacks.

use core::hint::black_box as any;

use ::ht16528::chip::Chip;
use ::ht16528::{
    Command, Config, Mcp23008, Pcf8574, PinMap, Size, WithReset, WithSelect, charsets, modules,
};
use vfd_size::jobs::four_bit;
use vfd_size::stubs::{Delay, Pin, Port};

use super::drivers::display;
use super::flavour;
use super::ht16528::{Ht16528, Raw, ReadBus};
use crate::keep;

#[flavour]
pub async fn all() {
    let map = PinMap::new(any(0), any(0), any(0), any([0; 4]), any(0));
    keep(map.map(|map| any(map).backlight_active_low()));
    let map = any(PinMap::COMMON);

    let mut chip = Raw::new(Mcp23008::new(Port, any(0)).with_pin_map(map), Delay);
    keep(any(&mut chip).init().await);
    keep(any(&mut chip).set_backlight(any(true)).await);
    keep(chip.release().0.release());
    commands(Raw::new(four_bit().with_read_pin(Pin(10)), Delay)).await;

    let backpack = WithReset::new(Pcf8574::new(Port, any(0)).with_pin_map(map), Pin(11));
    let mut lcd = Ht16528::new(WithSelect::new(backpack, Pin(12)), Delay, modules::LCD_1602);
    keep(any(&mut lcd).set_backlight(any(true)).await);

    let size = || any(Size::Chars20x4);
    let backpack = Pcf8574::new(Port, any(0)).with_pin_map(map).with_reads();
    part(backpack, Config::hd44780(size())).await;
    part(
        four_bit().with_read_pin(Pin(10)),
        Config::noritake_cuu(size()),
    )
    .await;
    keep((
        Config::noritake_cuu_boost(size()),
        modules::NORITAKE_CU20045_UW4J,
        charsets::NORITAKE_INTERNATIONAL,
        charsets::PT6314_007,
    ));
}

#[flavour]
async fn commands<B: ReadBus<Delay>, C: Chip>(mut chip: Raw<B, Delay, C>) -> B {
    let command = || any(Command::CursorHome);
    let status = any(&mut chip).read_status().await;
    keep((
        command().encode::<C>(),
        any(&mut chip).init().await,
        any(&mut chip).send(command()).await,
        any(&mut chip).write(any(&[])).await,
        any(&mut chip).read(command(), any(&mut [])).await,
        status.map(|status| (status.is_busy(), status.address())),
    ));
    chip.release().0
}

#[flavour]
async fn part<B: ReadBus<Delay>, C: Chip>(bus: B, config: Config<C>) {
    let config = any(config);
    keep((
        config.power_up_ms(any(0)),
        config.seven_dot_rows(),
        config.layout(),
    ));
    let bus = commands(Raw::with_config(bus, Delay, config)).await;
    let mut vfd = Ht16528::new(bus, Delay, config);
    display(any(&mut vfd)).await;
    keep((
        any(&mut vfd).home().await,
        any(&mut vfd).read_ram(any(0), any(&mut [])).await,
    ));
}
