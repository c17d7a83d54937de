#pragma once

#include "core/capture/frame_source.h"
#include "core/imaging/image_file.h"
#include "core/link/serial_link.h"

#include "core/gige/discovery.h"
#include <memory>
#include <vector>

namespace camtune {

inline const QString simName = "sim";
inline const QString noneName = "none";

/// Which simulated unit a port names: 0 for "sim", and N for "sim#N". Nothing for any other port.
std::optional<unsigned> simulatedUnit(const QString& port);
/// Serial ports, Camera Link serial libraries and the simulator.
std::vector<PortInfo> listPorts();
/// A serial device, "clser:LIBRARY[#INDEX]", "tcp:HOST:PORT" or "telnet:HOST:PORT".
Result<std::unique_ptr<Link>> openPort(const QString& port);
/// The one name of a port or a source that can be spelled in several ways.
QString canonicalName(const QString& way);

enum class SourceKind { None, Simulator, File, GenTl, Aravis, Video };

/// A SOURCE of the command line, such as "file:a.png".
struct SourceName {
    SourceKind kind = SourceKind::None;
    QString detail; ///< What follows the colon.

    static Result<SourceName> parse(const QString& text);
    QString toText() const;
};

struct SourceInfo {
    SourceName name;
    QString description;
};

/// What can be found without opening a device or sending anything.
std::vector<SourceInfo> listSources();

struct CameraSearch {
    GigeSearch gige;
    std::vector<SourceInfo> usb;
};

/// GigE and USB3 Vision cameras. It broadcasts, so it is only for when the user asks.
Result<CameraSearch> searchForCameras();
SourceName sourceOf(const GigeCamera& camera);

} // namespace camtune
