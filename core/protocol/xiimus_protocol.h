#pragma once

#include "core/protocol/protocol.h"

namespace camtune {

namespace xiimus {

constexpr std::size_t dumpSize = 128;

/// The error that a pair such as "e2" stands for, if it is one.
std::optional<Error> parseError(ByteView pair);
/// Address and value of registers 192 to 255.
Result<Registers> parseDump(ByteView dump);

} // namespace xiimus

/// The two-byte commands of the TVI Vision XIIMUS. The only way to read is a dump of all registers.
class XiimusProtocol final : public Protocol {
public:
    using Protocol::Protocol;

    Result<Registers> readOnce(const Addresses& addresses, Page page) override;
    Result<> write(const RegisterRun& run) override;
    Result<Registers> loadMemory(int number) override;
    Result<> saveMemory(int number) override;
    Result<std::vector<std::pair<QString, QString>>> identify() override;
    /// Once the camera has been found: whether long replies come without an echo from the host.
    bool streams() const { return port_ == Port::Rs232; }

private:
    /// On the Camera Link port each byte of a long reply comes only when the one before has been echoed.
    /// On the RS-232 port the reply streams, and an echo would be taken for a command.
    enum class Port { Unknown, CameraLink, Rs232 };

    Result<> probe(Duration patience) override;
    Result<> talk(Intent intent, const std::function<Result<>()>& exchange);
    Result<> echoThrough(Bytes& reply, std::size_t count);
    Result<Bytes> receiveLong(std::size_t count);
    Result<Registers> askForDump(const Bytes& request, const QString& label, Duration patience = Channel::lateness);
    /// A command whose reply is its echo or nothing. Returns whether it was echoed.
    Result<bool> tell(const Bytes& request, Intent intent, Duration patience);

    Port port_ = Port::Unknown;
    bool echoesWrites_ = false;
};

} // namespace camtune
