#include "core/model/job.h"

#include "core/base/text.h"

namespace camtune {

Result<> putBack(Camera& camera, const SavedState& saved) {
    return camera.run(Task::Settings, [&]() -> Result<> {
        if (!saved.values.empty())
            RETURN_ON_ERROR(camera.setRaw(saved.values));
        return saved.defects ? camera.defects()->replace(*saved.defects) : Result<>();
    });
}

Result<> onlyIfLost(const Result<>& result) {
    return !result && (result.error().kind == ErrorKind::Link || result.error().kind == ErrorKind::NoAnswer)
               ? result
               : Result<>();
}

JobReport refused(const Job& job) {
    return {job.options,
            job.run(fail(ErrorKind::NoAnswer, Text::tr("The camera is not connected, so nothing was changed.")))};
}

} // namespace camtune
