//! Reading from the chip.

use vfd_common::Error;
use vfd_common::internal::span;

use super::driver::{ELSEWHERE, Ht16528};
use super::{DelayNs, ReadBus, flavour};
use crate::Register;
use crate::command::{CGRAM_ADDRESS, CGRAM_SIZE, DDRAM_ADDRESS};

#[flavour(AFIT)]
impl<B: ReadBus<D>, D: DelayNs> Ht16528<B, D> {
    /// Reads the address counter, which holds the DDRAM address of the cursor.
    ///
    /// The busy flag comes with it, but this chip's is always 0 and is left out.
    pub async fn read_address(&mut self) -> Result<u8, Error<B::Error>> {
        self.open().await.map_err(Error::Bus)?;
        self.seek(self.cursor.position())
            .await
            .map_err(Error::Bus)?;
        let status = self
            .receive(Register::Instruction)
            .await
            .map_err(Error::Bus)?;
        self.close().await.map_err(Error::Bus)?;
        Ok(status & 0x7F)
    }

    /// Reads codes from the DDRAM, with the addresses of [`write_ram`](Self::write_ram). The cursor
    /// stays where it is.
    pub async fn read_ram(&mut self, address: u8, codes: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.ddram.span(address, codes.len())?;
        self.read(DDRAM_ADDRESS + address, codes, 0xFF)
            .await
            .map_err(Error::Bus)
    }

    /// Reads rows of five dots from the CGRAM, 00H to 3FH. The cursor stays where it is.
    pub async fn read_cgram(
        &mut self,
        address: u8,
        rows: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        span(address.into(), rows.len(), CGRAM_SIZE)?;
        self.read(CGRAM_ADDRESS + address, rows, 0x1F)
            .await
            .map_err(Error::Bus)
    }

    async fn read(&mut self, set_address: u8, bytes: &mut [u8], mask: u8) -> Result<(), B::Error> {
        self.open_plain().await?;
        // Even at the right address, a read straight after a write would be stale.
        self.address = ELSEWHERE;
        self.instruct(set_address).await?;
        if B::NEEDS_DUMMY_READ {
            self.receive(Register::Data).await?;
        }
        for byte in bytes {
            *byte = self.receive(Register::Data).await? & mask;
        }
        self.close_plain().await
    }

    async fn receive(&mut self, register: Register) -> Result<u8, B::Error> {
        let first = self.bus.read(&mut self.timer, register).await?;
        if !B::IS_4_BIT {
            return Ok(first);
        }
        let second = self.bus.read(&mut self.timer, register).await?;
        Ok((first & 0xF0) + (second >> 4))
    }
}
