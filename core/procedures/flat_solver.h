#pragma once

#include "core/procedures/even_picture.h"

namespace camtune {

/// Works out a flat-field table for a camera that does not calibrate itself, by sending tables and looking at them.
/// It must run where the camera's settings are put back, with the correction switched on.
class FlatSolver {
public:
    FlatSolver(const ProcedureContext& context, FrameReader& reader);

    /// Leaves the camera with the best table that it has found. `found` is the picture from before.
    Result<Evenness> solve(FlatStep step, const Evenness& found);
    /// The code for a gain of 1, if solve() had to measure it.
    std::optional<int> measuredUnity() const { return measuredUnity_; }

private:
    /// One column of one plane that the frames show.
    struct Column {
        std::size_t entry = 0; ///< In the table.
        std::size_t group = 0; ///< Those of one group see the same colour.
        bool isProbed = false;
        double level = 0; ///< In 12-bit counts.
    };

    Result<Evenness> look(const std::vector<int>& codes);
    std::vector<Column> columnsIn(const Evenness& picture) const;
    double gainAt(const std::vector<int>& codes, std::size_t entry) const;
    /// Finds `response_` from some columns whose offsets are moved, and leaves their picture in `seen_`.
    Result<> probe(const std::vector<int>& base, double step);
    /// What each column would read with the offsets of `base`, for each gain code.
    std::vector<Column> levelsUnder(const std::vector<int>& base) const;
    std::vector<int> darkTable(std::vector<int> base) const;
    Result<std::vector<int>> whiteTable(std::vector<int> base);

    const ProcedureContext& context_;
    FrameReader& reader_;
    const FlatScheme& scheme_;
    const FlatTableShape& shape_;
    std::vector<int> sent_;
    Evenness seen_; ///< With `sent_`.
    /// By plane: the counts that one offset code and one gain code together add to a pixel.
    std::vector<double> response_;
    std::optional<int> measuredUnity_;
};

} // namespace camtune
