#include "core/control/gamma_access.h"

#include "core/base/text.h"

namespace camtune {

static_assert(GammaTable::size == gammaTableSteps);

Result<> requireGammaTable(const Description& description) {
    if (!description.gammaTable)
        return badInput(Text::tr("The %1 has no gamma table. In the window, the curve acts on the display alone.")
                            .arg(description.name));
    return {};
}

RegisterRun asRun(const Description& description, const GammaTable& table) {
    return {*description.gammaTable, {table.steps.begin(), table.steps.end()}};
}

std::optional<GammaTable> gammaTableIn(const Description& description, const Registers& registers) {
    const Registers held = restricted(registers, description.gammaAddresses());
    if (held.size() != GammaTable::size)
        return std::nullopt;
    GammaTable table;
    for (const auto& [address, word] : held)
        table.steps[address.offset - description.gammaTable->offset] = static_cast<std::uint8_t>(word);
    return table;
}

std::optional<ToneResponse> toneResponseIn(const Description& description, const Registers& registers) {
    const auto table = gammaTableIn(description, registers);
    if (!table)
        return std::nullopt;
    return ToneResponse{*table, description.valueOf("LUTEnable", registers).value_or(1) != 0,
                        static_cast<int>(description.valueOf("LUTLevel", registers).value_or(ToneResponse::fullLevel)),
                        description.valueOf("LUTInterpolation", registers).value_or(1) != 0};
}

Result<GammaTable> readGammaTable(Camera& camera) {
    RETURN_ON_ERROR(requireGammaTable(camera.description()));
    LET_OR_RETURN(registers,
                  confirmedValue(camera, [&] { return camera.read(camera.description().gammaAddresses()); }));
    return *gammaTableIn(camera.description(), registers);
}

Result<> writeGammaTable(Camera& camera, const GammaTable& table) {
    RETURN_ON_ERROR(requireGammaTable(camera.description()));
    return camera.run(Task::GammaTable, [&] {
        return camera.setRegisters(asRun(camera.description(), table).registers()).and_then([&](const Change&) {
            return enableGammaTable(camera);
        });
    });
}

Result<> enableGammaTable(Camera& camera) {
    if (const Feature* enable = camera.description().find("LUTEnable"))
        RETURN_ON_ERROR(camera.set(std::array{Assignment{enable, 1}}, Adjust::No));
    return {};
}

} // namespace camtune
