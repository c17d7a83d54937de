#pragma once

#include "core/protocol/channel.h"

namespace camtune {

/// A camera that has restarted cannot tell a request that is sent again from a new one.
enum class Resend { IfUnanswered, Never };

/// GenCP on a serial line: reads and writes of a camera's memory, and its bootstrap registers.
class Gencp {
public:
    /// Where the camera keeps its description.
    struct File {
        std::uint64_t address = 0;
        std::uint64_t size = 0;
        QByteArray sha1; ///< Empty if the camera gives none.
    };

    /// All that GenCP can name, in rising order.
    static std::vector<Baud> rates();

    explicit Gencp(Channel& channel) : channel_(channel) {}

    /// Finds the camera by reads alone, at the given rate or at any.
    Result<> open(std::optional<Baud> baud);
    /// A status of the camera is ErrorKind::Refused, with a phrase.
    Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes);
    Result<> write(std::uint64_t address, ByteView bytes, Resend resend = Resend::IfUnanswered);

    Result<File> findDescription();
    /// The rates that the camera names and the link can follow it to, in rising order.
    std::vector<Baud> sharedRates() const;
    /// After a failure, camera and port are at one rate again if the camera can be found at all.
    Result<> changeBaud(Baud baud);

private:
    enum class Command : std::uint16_t { Read = 0x0800, Write = 0x0802 };

    Result<Bytes> request(Command command, const Bytes& body, std::size_t replyBytes,
                          Resend resend = Resend::IfUnanswered);
    /// One sending of the present request.
    Result<Bytes> attempt(Command command, const Bytes& body, std::size_t replyBytes, bool again, Duration patience);
    /// The next whole packet with sound checksums.
    Result<Bytes> receivePacket();
    Result<std::uint64_t> readNumber(std::uint64_t address, std::size_t bytes);
    std::size_t pieceSize() const;

    Channel& channel_;
    std::uint16_t id_ = 0;
    std::uint16_t status_ = 0; ///< Of the last reply.
    Duration responseTime_ = Channel::lateness;
    std::size_t largestPiece_ = 1000;
    std::uint64_t serialBlock_ = 0;
    std::uint32_t rateBits_ = 0;
};

} // namespace camtune
