#include "core/gige/registers.h"

#include "core/base/text.h"

namespace camtune {

tl::unexpected<Error> controlledElsewhere() {
    return fail(ErrorKind::Taken, Text::tr("Another program controls the camera. Close that program, or disconnect the "
                                           "camera there, and try again."));
}

} // namespace camtune
