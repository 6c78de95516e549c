//! Ways to connect a display that do not compile. `./run` checks that each line with a comment
//! fails, that every error about it has the comment's words, and that no other line fails.

use ht16511::panels::KENWOOD_DVF3070;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16528::modules::LCD_1602;
use ht16528::{BitBang, Data4, M68, Mcp23008, Pcf8574, Spi, SpinDelay, WithReset};

use embedded_hal::digital::OutputPin;
use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiBus, spi::SpiDevice};
use embedded_hal_async::delay::DelayNs as AsyncDelay;
use embedded_hal_async::i2c::I2c as AsyncI2c;
use embedded_hal_async::spi::{SpiBus as AsyncBus, SpiDevice as AsyncDevice};
use embedded_hal_bus::spi::ExclusiveDevice;

fn any<T>() -> T {
    unimplemented!()
}

const CONFIG_11: ht16511::Config = ht16511::Config::new(&KENWOOD_DVF3070);

// The compiler reports a type once for each function, so each line has a bus of its own.
fn a_bus_for_a_device<A: SpiBus, B: SpiBus, C: SpiBus, D: DelayNs>() {
    ht16511::Ht16511::new(Spi::new(any::<A>()), any::<D>(), CONFIG_11).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16523::FutabaCig::new(Spi::new(any::<B>()), any::<D>(), FUTABA_8MD06INKM).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16528::Ht16528::new(Spi::new(any::<C>()), any::<D>(), LCD_1602).init(); // ExclusiveDevice::new(bus, cs, delay)
}

fn a_bus_for_raw<A: SpiBus, B: SpiBus, C: SpiBus, D: DelayNs>() {
    ht16511::Raw::new(Spi::new(any::<A>()), any::<D>()).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16523::Raw::new(Spi::new(any::<B>()), any::<D>()).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16528::Raw::new(Spi::new(any::<C>()), any::<D>()).init(); // ExclusiveDevice::new(bus, cs, delay)
}

fn a_bus_behind_more_pins<S: SpiBus, P: OutputPin, D: DelayNs>() {
    let link = any::<ht16523::WithEnable<WithReset<Spi<S>, P>, P>>();
    ht16523::FutabaCig::new(link, any::<D>(), FUTABA_8MD06INKM).init(); // ExclusiveDevice::new(bus, cs, delay)
}

fn an_async_bus_for_a_device<A: AsyncBus, B: AsyncBus, C: AsyncBus, D: AsyncDelay>() {
    ht16511::asynch::Ht16511::new(Spi::new(any::<A>()), any::<D>(), CONFIG_11).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16523::asynch::FutabaCig::new(Spi::new(any::<B>()), any::<D>(), FUTABA_8MD06INKM).init(); // ExclusiveDevice::new(bus, cs, delay)
    ht16528::asynch::Ht16528::new(Spi::new(any::<C>()), any::<D>(), LCD_1602).init(); // ExclusiveDevice::new(bus, cs, delay)
}

fn a_blocking_delay_for_an_async_driver<S: AsyncDevice, I: AsyncI2c, P: OutputPin, D: DelayNs>() {
    let (spi, delay) = (|| Spi::new(any::<S>()), any::<D>);
    ht16511::asynch::Ht16511::new(spi(), delay(), CONFIG_11).init(); // needs an async delay
    ht16523::asynch::FutabaCig::new(spi(), delay(), FUTABA_8MD06INKM).init(); // needs an async delay
    ht16528::asynch::Ht16528::new(spi(), delay(), LCD_1602).init(); // needs an async delay
    ht16523::asynch::Raw::new(spi(), SpinDelay::new(delay(), 1)).init(); // needs an async delay
    ht16528::asynch::Ht16528::new(WithReset::new(spi(), any::<P>()), delay(), LCD_1602).init(); // needs an async delay
    ht16528::asynch::Ht16528::new(Pcf8574::new(any::<I>(), 0x27), delay(), LCD_1602).init(); // needs an async delay
}

fn a_blocking_delay_in_an_async_device<S: AsyncBus, P: OutputPin, B: DelayNs, D: AsyncDelay>() {
    let spi = Spi::new(any::<ExclusiveDevice<S, P, B>>());
    ht16511::asynch::Ht16511::new(spi, any::<D>(), CONFIG_11).init(); // needs an async bus, an async delay
}

fn blocking_hardware_for_an_async_driver<S: SpiDevice, I: I2c, D: AsyncDelay>() {
    ht16511::asynch::Ht16511::new(Spi::new(any::<S>()), any::<D>(), CONFIG_11).init(); // use the driver at the crate's root
    ht16528::asynch::Ht16528::new(Pcf8574::new(any::<I>(), 0x27), any::<D>(), LCD_1602).init(); // use the driver at the crate's root
}

fn async_hardware_for_a_blocking_driver<S: AsyncDevice, I: AsyncI2c, D: DelayNs>() {
    ht16511::Ht16511::new(Spi::new(any::<S>()), any::<D>(), CONFIG_11).init(); // use the driver in the module `asynch`
    ht16528::Ht16528::new(Mcp23008::new(any::<I>(), 0x20), any::<D>(), LCD_1602).init(); // use the driver in the module `asynch`
}

fn only_an_async_delay_for_pins<P: OutputPin, D: AsyncDelay>() {
    ht16511::asynch::Ht16511::new(any::<BitBang<P, P, P>>(), any::<D>(), CONFIG_11).init(); // an async driver on GPIO pins
    ht16528::asynch::Ht16528::new(any::<M68<P, P, Data4<P, P, P, P>>>(), any::<D>(), LCD_1602).init(); // an async driver on GPIO pins
}

fn the_hals_type_with_nothing_around_it<S: SpiDevice, I: I2c, D: DelayNs>() {
    ht16511::Ht16511::new(any::<S>(), any::<D>(), CONFIG_11).init(); // Spi::new(device)
    ht16523::FutabaCig::new(any::<S>(), any::<D>(), FUTABA_8MD06INKM).init(); // Spi::new(device)
    ht16528::Ht16528::new(any::<I>(), any::<D>(), LCD_1602).init(); // Pcf8574::new(i2c, address)
}

/// No mistake: the trait alone is bound enough for `init`.
fn generic<L, D>(vfd: &mut ht16511::Ht16511<L, D>)
where
    ht16511::Ht16511<L, D>: ht16511::CharacterDisplay,
{
    vfd.init();
}
