#include "core/model/job.h"

#include "core/base/text.h"

namespace camtune {

Result<> putBack(Camera& camera, const SavedState& saved) {
    return camera.transaction(Task::Settings, [&]() -> Result<> {
        if (!saved.values.empty())
            RETURN_ON_ERROR(camera.setRaw(saved.values));
        return saved.defects ? camera.defects()->replace(*saved.defects) : Result<>();
    });
}

Result<> onlyIfLost(const Result<>& result) {
    return !result && isOutOfReach(result.error()) ? result : Result<>();
}

JobReport refused(const Job& job) {
    return {job.options,
            job.run(fail(ErrorKind::NoAnswer, Text::tr("The camera is not connected, so nothing was changed.")))};
}

} // namespace camtune
