#include "core/procedures/camera_check.h"

#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/optics/evenness.h"
#include "core/procedures/defect_proof.h"
#include "core/procedures/pattern_analysis.h"

#include <algorithm>
#include <array>

namespace camtune {
namespace {

using Verdict = CheckItem::Verdict;

struct Finding {
    Verdict verdict = Verdict::Inconclusive;
    QString detail;
};

class Checker {
public:
    explicit Checker(ProcedureContext context)
        : context_(std::move(context)), camera_(*context_.camera), description_(camera_.description()),
          progress_(std::exchange(context_.progress, {})) {}

    Result<CheckReport> run() {
        struct Step {
            bool applies;
            const char* id;
            QString title;
            Result<Finding> (Checker::*examine)();
        };
        const bool bayer = PixelFormat{camera_.assumptions().bayerOrder}.isBayer();
        const std::array steps{
            Step{camera_.serialLine() != nullptr, "link", Text::tr("Serial link"), &Checker::checkLink},
            Step{true, "data-bits", Text::tr("Data bits"), &Checker::checkDataBits},
            Step{description_.find(Known::taps) != nullptr, "tap-order", Text::tr("Order of the taps"),
                 &Checker::checkTaps},
            Step{description_.lineScan, "odd-even", Text::tr("Odd and even pixels"), &Checker::checkOddEven},
            Step{bayer, "bayer-order", Text::tr("Bayer order"), &Checker::checkBayerOrder},
            Step{camera_.defects() != nullptr, "defect-coordinates", Text::tr("Defect coordinates"),
                 &Checker::checkDefectRule}};
        CheckReport report;
        for (int number = 0; const Step& step : steps) {
            if (progress_)
                progress_(number++, std::ssize(steps));
            if (!step.applies)
                continue;
            LET_OR_RETURN(finding, &step == steps.data() ? checkLink() : withPictures(step.examine));
            report.push_back({step.id, step.title, finding.verdict, finding.detail});
        }
        if (progress_)
            progress_(std::ssize(steps), std::ssize(steps));
        return report;
    }

private:
    Result<Finding> checkLink() {
        constexpr int reads = 200;
        LET_OR_RETURN(trips, camera_.serialLine()->timeReads(reads, 10s));
        std::vector<double> milliseconds;
        std::ranges::transform(trips, std::back_inserter(milliseconds),
                               [](const SerialLine::RoundTrip& trip) { return 1000 * toSeconds(trip.took); });
        const auto faulty = std::ranges::count(trips, true, &SerialLine::RoundTrip::faulty);
        std::ranges::sort(milliseconds);
        const QString figures =
            Text::tr("%1 of %2 reads had an error. A round trip takes %3 ms, and the longest took %4 ms.")
                .arg(faulty)
                .arg(milliseconds.size())
                .arg(shownNumber(milliseconds[milliseconds.size() / 2], 1), shownNumber(milliseconds.back(), 1));
        return faulty == 0
                   ? Finding{Verdict::Passed, figures}
                   : Finding{Verdict::Failed, figures + ' ' + Text::tr("Check the cable, or use a lower baud rate.")};
    }

    /// A source that fails spoils only the checks that need it.
    Result<Finding> withPictures(Result<Finding> (Checker::*examine)()) {
        if (!context_.capture)
            return Finding{Verdict::Inconclusive, Text::tr("It needs a source of frames.")};
        if (!camera_.requireWritable())
            return Finding{Verdict::Inconclusive,
                           Text::tr("It needs to change settings, and the camera is connected read-only.")};
        if (sourceFailed_)
            return Finding{Verdict::Inconclusive, Text::tr("It needs frames that match the camera.")};
        LET_OR_RETURN(reader, FrameReader::open(context_));
        reader_ = reader;
        Finding finding;
        const Result<> result = withSettingsPutBack(context_, Task::Check, [&] {
            OptionalSettings settings{{Known::reverseX, Known::off},
                                      {Known::reverseY, Known::off},
                                      {Known::binningVertical, 1.0},
                                      {Known::binningHorizontal, 1.0},
                                      {Known::decimation, Known::off}};
            // The others need no light, and are quicker with a short exposure.
            if (examine != &Checker::checkOddEven)
                settings.push_back({Known::exposureTime, 2000.0});
            return preparePlainPicture(context_, settings)
                .and_then([&] { return (this->*examine)(); })
                .map([&](const Finding& made) { finding = made; });
        });
        reader_.reset();
        sourceFailed_ = !result && result.error().kind == ErrorKind::Source;
        return sourceFailed_ ? Finding{Verdict::Failed, result.error().message} : result.map([&] { return finding; });
    }

    /// Null for a camera that has none of these patterns.
    Result<FramePtr> lookAtPattern(const std::vector<ChoiceName>& names) {
        OptionalSettings settings;
        std::ranges::transform(names, std::back_inserter(settings), [](ChoiceName name) {
            return OptionalSetting{Known::testPatterns, name};
        });
        return description_.resolve(settings).empty()
                   ? nullptr
                   : prepareCamera(context_, settings).and_then([this] { return reader_->fresh(); });
    }

    static Finding withoutPatterns() {
        return {Verdict::Inconclusive, Text::tr("This camera has no test pattern for it that CamTune knows.")};
    }

    Result<Finding> checkDataBits() {
        const CameraOutput output = camera_.settings().output();
        BitWatch watch(std::max(output.taps, output.format.samplesPerPixel()));
        std::vector<double> levels;
        // The sensor's noise moves the low bits, in case the patterns do not.
        for (const auto& names : std::vector<std::vector<ChoiceName>>{
                 {Known::white, Known::ones}, {Known::black, Known::zeros}, {Known::ramp}, {Known::off}}) {
            LET_OR_RETURN(frame, lookAtPattern(names));
            if (!frame)
                return withoutPatterns();
            watch.add(*frame);
            levels.push_back(histogramOf(*frame).percentile(0.5));
        }
        if (levels[0] < levels[1] + 0.25)
            return Finding{
                Verdict::Inconclusive,
                Text::tr("The white and the black pattern look alike, so the frames may not come from this camera.")};

        QStringList faults;
        for (const StuckBit& stuck : watch.stuckBits())
            faults << Text::tr("Bit %1 of tap %2 is always %3.")
                          .arg(stuck.bit)
                          .arg(stuck.lane + 1)
                          .arg(stuck.high ? 1 : 0);
        bitsAreSound_ = faults.empty();
        if (bitsAreSound_)
            return Finding{Verdict::Passed,
                           Text::tr("All %1 bits of every tap take both levels.").arg(output.format.depth)};
        return Finding{Verdict::Failed, faults.mid(0, 6).join(' ') + ' ' +
                                            Text::tr("That means a bad cable, or another bit depth on the grabber.")};
    }

    Result<Finding> checkTaps() {
        if (!bitsAreSound_)
            return Finding{Verdict::Inconclusive, Text::tr("It needs sound data bits.")};
        const int taps = camera_.settings().output().taps;
        LET_OR_RETURN(ramp, lookAtPattern({Known::ramp}));
        std::optional<bool> inOrder = tapsAreInOrder(*ramp, taps);
        // A ramp may rise too slowly to differ between taps in few bits. The grabber need not follow, though.
        if (!inOrder &&
            prepareCamera(context_, {{Known::pixelFormat, Known::mono12}, {Known::pixelFormat, Known::bayer12}}))
            if (const Result<FramePtr> deeper = reader_->fresh())
                inOrder = tapsAreInOrder(**deeper, taps);
        if (!inOrder)
            return Finding{Verdict::Inconclusive, Text::tr("The ramp does not change from tap to tap.")};
        tapsSwapped_ = !*inOrder;
        return *inOrder ? Finding{Verdict::Passed, Text::tr("The ramp runs evenly across all %1 taps.").arg(taps)}
                        : Finding{Verdict::Failed,
                                  Text::tr("Taps are swapped. Check the grabber's tap geometry, and the cable.")};
    }

    Result<Finding> checkOddEven() {
        constexpr double mostPercent = 3;
        LET_OR_RETURN(frame, reader_->fresh());
        const std::optional<double> percent = oddEvenOfScene(*frame);
        if (!percent)
            return Finding{Verdict::Inconclusive, Text::tr("It needs a picture that is neither dark nor clipped.")};
        const QString figure = Text::tr("They differ by %1 %.").arg(shownNumber(*percent, 1));
        return *percent <= mostPercent
                   ? Finding{Verdict::Passed, figure}
                   : Finding{Verdict::Failed,
                             figure + ' ' + Text::tr("Give both the same gain, or calibrate the flat field.")};
    }

    Result<Finding> checkBayerOrder() {
        LET_OR_RETURN(bars, lookAtPattern({Known::colorBar}));
        if (!bars)
            return withoutPatterns();
        const std::optional<Colours> upright = bayerOrderOfBars(*bars);
        if (!upright)
            return Finding{Verdict::Inconclusive,
                           Text::tr("The colour bar is not the usual eight colours in any Bayer order.")};
        Assumptions found = camera_.assumptions();
        const QPoint shift = camera_.settings().output().bayerShift;
        found.bayerOrder = shifted(*upright, shift.x(), shift.y());

        // The height is even, so a flip that moves the colours shows.
        RETURN_ON_ERROR(prepareCamera(context_, {{Known::reverseY, Known::on}}));
        LET_OR_RETURN(flipped, reader_->fresh());
        if (const auto order = bayerOrderOfBars(*flipped);
            order && description_.find(Known::reverseY) && flipped->height() % 2 == 0)
            found.flipsShiftBayer = order != upright;
        return remember(found, Text::tr("The colour bar shows %1.").arg(bayerLetters(found.bayerOrder)));
    }

    /// An empty table gets an entry for the while.
    Result<Finding> checkDefectRule() {
        reader_.reset();
        DefectList& table = *camera_.defects();
        RETURN_ON_ERROR(table.readRest(progress_));
        const QRect region = camera_.settings().geometry().region;
        std::vector<SensorPoint> probes;
        if (table.map().entries().empty() && !description_.defectsWritable)
            return Finding{Verdict::Inconclusive, requireWritableDefects(description_).error().message};
        if (table.map().entries().empty())
            probes.push_back({region.x() + region.width() / 3, region.y() + region.height() / 4});
        const Result<DefectProof> proof = table.add(probes).and_then([this] { return verifyDefects(context_); });
        const auto removeProbe = [&] {
            return table.readRest().and_then(
                [&] { return table.map().slotOf(probes[0]) ? table.remove(probes) : Result<>(); });
        };
        if (const Result<> removed = probes.empty() ? Result<>() : camera_.unstoppable(removeProbe); !removed)
            return fail(removed.error().kind, removed.error().message + ' ' +
                                                  Text::tr("The check's own entry %1 may still be in the defect "
                                                           "table. Remove it, or switch the camera off and on.")
                                                      .arg(toText(probes[0])));
        if (!proof)
            return fail(proof.error());

        if (proof->outcome == DefectProof::Outcome::NoRuleFits)
            return Finding{Verdict::Failed, proof->text};
        if (proof->outcome == DefectProof::Outcome::Inconclusive)
            return Finding{Verdict::Inconclusive, proof->text};
        const bool misplaced = probes.empty() && proof->outcome == DefectProof::Outcome::OtherRuleFits;
        return remember(
            proof->fitting,
            misplaced
                ? proof->text + ' ' +
                      Text::tr("Pixels that CamTune marked in an earlier connection are off, and must be marked again.")
                : proof->text);
    }

    /// A picture that is spoilt in some other way could teach a wrong answer.
    Result<Finding> remember(const Assumptions& found, const QString& evidence) {
        const QStringList changes = differingAssumptions(description_, found, camera_.assumptions());
        if (changes.empty())
            return Finding{Verdict::Passed, evidence};
        if (!pictureIsSound())
            return Finding{Verdict::Inconclusive,
                           Text::tr("The picture differs from what is assumed, but the fault above may be the cause.")};
        RETURN_ON_ERROR(camera_.confirm());
        RETURN_ON_ERROR(camera_.setAssumptions(found));
        return Finding{Verdict::Corrected,
                       evidence + ' ' + Text::tr("Remembered for this model: %1.").arg(changes.join(", "))};
    }

    bool pictureIsSound() const { return bitsAreSound_ && !tapsSwapped_; }

    ProcedureContext context_;
    Camera& camera_;
    const Description& description_;
    Progress progress_;
    std::optional<FrameReader> reader_;
    bool sourceFailed_ = false;
    bool bitsAreSound_ = false;
    bool tapsSwapped_ = false;
};

} // namespace

QString toText(CheckItem::Verdict verdict) {
    return QStringList{Text::tr("Passed"), Text::tr("Corrected"), Text::tr("Failed"), Text::tr("Inconclusive")}.at(
        static_cast<qsizetype>(verdict));
}

Result<CheckReport> checkCamera(const ProcedureContext& context) {
    return transactionValue(*context.camera, Task::Check, [&] { return Checker(context).run(); });
}

} // namespace camtune
