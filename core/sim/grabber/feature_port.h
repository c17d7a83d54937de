#pragma once

#include "core/link/link.h"
#include "core/sim/grabber/board.h"

#include <QTemporaryFile>
#include <array>
#include <optional>
#include <span>

namespace camtune::sim {

/// The registers of the simulated grabber, behind its remote port and, by a switch, its local device's too. Like a
/// Camera Link board, it must be told what the camera sends.
class FeaturePort {
public:
    enum Register {
        Width,
        Height,
        Format,
        Taps,
        PayloadSize,
        Locked,
        Start,
        Stop,
        Trigger,
        Mode,
        IncomingWidth,
        IncomingHeight,
        IncomingFormat,
        RegisterCount
    };
    enum class Module { Remote, Device };
    enum AcquisitionMode : std::uint32_t { Continuous, SingleFrame };

    /// It starts out set for the camera as it is.
    explicit FeaturePort(const Board& board);

    bool isCamerasOwn() const { return selfDescribing_ != nullptr; }
    QByteArray url(Module module) const;
    bool read(std::uint64_t address, std::span<std::uint8_t> bytes) const;
    /// The register that was written. Nothing for one that is locked or does not exist.
    std::optional<Register> write(std::uint64_t address, ByteView bytes);

    std::uint32_t operator[](Register which) const { return registers_.at(which); }
    /// With the padding.
    FrameLayout layout() const;
    std::size_t payloadSize() const { return layout().bytes() + switches_.imageOffset; }

private:
    std::optional<Register> writeToCamera(std::uint64_t address, ByteView bytes);

    /// Null unless the camera describes itself. Then the remote port is the camera's own, as on CoaXPress.
    Simulator* selfDescribing_ = nullptr;
    GrabberSwitches switches_;
    std::array<std::uint32_t, RegisterCount> registers_{};
    std::array<QByteArray, 2> files_; ///< By module.
    QTemporaryFile onDisk_;
};

} // namespace camtune::sim
