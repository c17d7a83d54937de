#include "widgets/connection/way.h"

#include "core/base/text.h"
#include "core/genicam/xml_file.h"

namespace camtune {

Way wayOf(const RigOptions& options) {
    if (options.port != noneName)
        return simulatedUnit(options.port) ? Way::Simulator : Way::Serial;
    const SourceKind kind = SourceName::parse(options.source).value_or(SourceName()).kind;
    if (sameName(options.camera, genicamName) && (kind == SourceKind::Aravis || kind == SourceKind::GenTl))
        return kind == SourceKind::Aravis ? Way::Network : Way::GenTl;
    return Way::PicturesOnly;
}

} // namespace camtune
