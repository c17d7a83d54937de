#include "widgets/gamma/gamma_panel.h"

#include "core/base/text.h"
#include "core/procedures/tone_from_picture.h"
#include "widgets/features/feature_row.h"
#include "widgets/gamma/step_table.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/style/while_alive.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QSizePolicy>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

namespace camtune {

using Handles = CurvePlot::Handles;

QString GammaPanel::hintFor(const GammaModel& model) {
    if (model.actsOnDisplay())
        return tr("Display only: no gamma table in a camera is changed.");
    if (!model.actsOnFrames())
        return tr("The picture comes from a file, so it does not show the camera's curve.");
    const std::optional<Settings>& settings = model.features().settings();
    if (settings && !settings->description->tableReadable)
        return settings->table == model.wanted()
                   ? tr("The camera has accepted this curve. It cannot be read back.")
                   : tr("The camera's own curve cannot be read. A new one is sent when you let go.");
    return model.sendsOnRelease() ? tr("The display previews a drag. The curve is sent when you let go.") : QString();
}

GammaPanel::GammaPanel(GammaModel& model, LiveFeed& feed, ProcedureRunner& runner, LiveView& view, QActionGroup& tools,
                       EmptyState* noPicture)
    : model_(model), runner_(runner), picker_(model, view), plot_(new CurvePlot),
      histogram_(new CurveHistogram(model, feed, *plot_)), sliders_(new LevelSliders(model)),
      clipping_(plainLabel({}, "dim")), note_(wrappedLabel({}, "warning")), editors_{plot_, sliders_} {
    clipping_->setObjectName("clipping");
    clipping_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // The line holds one or the other, and keeps its height so that the plot does not jump.
    auto* line = new QHBoxLayout;
    line->setSpacing(0);
    line->addStrut(fontMetrics().height() + 5);
    line->addWidget(noPicture);
    line->addWidget(clipping_, 1);

    auto* below = new QVBoxLayout;
    below->setContentsMargins(6, 0, 6, 0);
    below->setSpacing(4);
    below->addLayout(line);
    below->addWidget(sliders_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 6, 8);
    column->setSpacing(0);
    column->addWidget(topRow_ = makeTopRow(tools));
    column->addWidget(plot_, 1);
    column->addLayout(below);
    column->addStretch();
    below->addLayout(makeBottomRow());
    below->addWidget(note_);
    connect(&model.features().session(), &CameraSession::descriptionChanged, this,
            [this, below] { offerOwnGamma(*below); });
    offerOwnGamma(*below);

    connect(plot_, &CurvePlot::stepsDragged, &model, qOverload<const GammaTable&>(&GammaModel::drag));
    connect(plot_, &CurvePlot::pointsDragged, &model, [&model](const ControlPoints& points) { model.drag(points); });
    connect(plot_, &CurvePlot::pointsRearranged, &model, &GammaModel::setPoints);
    connect(plot_, &CurvePlot::released, &model, &GammaModel::release);
    connect(&model, &GammaModel::changed, this, &GammaPanel::showCurve);
    // A table that is read after connecting may be the very one that is shown, and is confirmed only then.
    connect(&model.features(), &FeatureModel::changed, this, &GammaPanel::showCurve);
    connect(sliders_, &LevelSliders::refused, this, [this](const QString& reason) {
        Q_EMIT failed({ErrorKind::BadInput, reason});
    });
    connect(histogram_, &CurveHistogram::clippingChanged, this, &GammaPanel::showClipping);
    connect(&picker_, &TonePicker::picked, this, &GammaPanel::pick);
    connect(&view, &LiveView::hoverChanged, this, [this] { plot_->markInput(picker_.hoveredInput()); });
    // A held key repeats as a release and a press, which are not always marked as repeats.
    keyReleased_.setSingleShot(true);
    keyReleased_.setInterval(90ms);
    connect(&keyReleased_, &QTimer::timeout, this, [this] { model_.compare(false); });
    view.window()->installEventFilter(this);
    setMode(Handles::Points);
    showCurve();

    const auto toneDisplay = [&model, &view] {
        view.changeRequest([&model](DisplayRequest& request) { request.tone = model.displayTone(); });
    };
    connect(&model, &GammaModel::changed, &view, toneDisplay);
    toneDisplay();
}

GammaPanel::~GammaPanel() {
    // A button or key that is still down will never be released here.
    model_.release();
    model_.compare(false);
}

void GammaPanel::offerOwnGamma(QBoxLayout& column) {
    delete std::exchange(ownGamma_, nullptr);
    FeatureModel& features = model_.features();
    const DescriptionPtr& description = features.session().description();
    if (!description || description->tableShape || !description->find(Known::gamma))
        return;
    ownGamma_ = new QWidget;
    auto* rows = new QVBoxLayout(ownGamma_);
    rows->setContentsMargins({});
    rows->addWidget(wrappedLabel(tr("The camera has no table, only this:"), "dim"));
    for (const FeatureName name : {Known::gammaEnable, Known::gamma}) {
        if (const Feature* feature = description->find(name)) {
            auto* row = new FeatureRow(features, *feature, fontMetrics().averageCharWidth() * 10);
            row->setObjectName("own" + feature->name);
            connect(&features, &FeatureModel::changed, row, &FeatureRow::refresh);
            rows->addWidget(row);
        }
    }
    column.addWidget(ownGamma_);
}

QWidget* GammaPanel::makeTopRow(QActionGroup& tools) {
    auto* top = new QWidget;
    auto* row = new QHBoxLayout(top);
    row->setContentsMargins(6, 0, 6, 0);
    row->setSpacing(1);
    // In the order of CurvePlot::Handles.
    modes_ =
        addChoiceButtons(*row, {{tr("Points"), tr("Click to add a point, and drag it. Right-click or Delete removes "
                                                  "it. The arrow keys choose and move points.")},
                                {tr("Sliders"), tr("Shape the curve by gamma, black point, white point and contrast")},
                                {tr("Steps"), tr("Move single steps of the camera's table, by mouse or arrow keys")}});
    connect(modes_, &QButtonGroup::idClicked, this, [this](int mode) { setMode(static_cast<Handles>(mode)); });
    row->addStretch();

    for (const auto& [name, text] : {std::pair{"pick-black", tr("Pick the black point on the picture")},
                                     {"pick-white", tr("Pick the white point on the picture")}}) {
        auto* action = new QAction(themedIcon(name), text, this);
        action->setObjectName(name);
        action->setCheckable(true);
        tools.addAction(action);
        (pickBlack_ ? pickWhite_ : pickBlack_) = action;
        connect(action, &QAction::toggled, this,
                [this] { picker_.setActive(pickBlack_->isChecked() || pickWhite_->isChecked()); });
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setStyleSheet("padding: 2px");
        row->addWidget(editors_.emplace_back(button));
    }
    return top;
}

QLayout* GammaPanel::makeBottomRow() {
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    enabled_ = new QCheckBox(tr("On"));
    enabled_->setToolTip(tr("Whether the curve is applied. Hold C to compare with it off."));
    enabled_->setAccessibleName(tr("Curve on"));
    connect(enabled_, &QCheckBox::clicked, &model_, &GammaModel::setEnabled);
    row->addWidget(editors_.emplace_back(enabled_));
    row->addSpacing(8);
    const QString slotHelp = tr("Keep two curves, and switch between them");
    slots_ = addChoiceButtons(*row, {{"A", slotHelp}, {"B", slotHelp}});
    connect(slots_, &QButtonGroup::idClicked, this,
            [this](int slot) { model_.useSlot(static_cast<GammaModel::Slot>(slot)); });
    for (QAbstractButton* button : slots_->buttons())
        editors_.push_back(button);
    row->addStretch();
    logarithmic_ = new QCheckBox(tr("Log scale"));
    logarithmic_->setToolTip(tr("Logarithmic histogram"));
    connect(logarithmic_, &QCheckBox::toggled, histogram_, &CurveHistogram::setLogarithmic);
    row->addWidget(logarithmic_);
    row->addSpacing(8);
    auto* curves = new QPushButton(tr("Curves"));
    curves->setMenu(makeCurveMenu());
    row->addWidget(curves);
    return row;
}

QMenu* GammaPanel::makeCurveMenu() {
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& name, const QString& text, const std::function<void()>& run,
                         bool edits = true) {
        QAction* action = menu->addAction(text, this, run);
        action->setObjectName(name);
        if (edits)
            connect(menu, &QMenu::aboutToShow, action,
                    [this, action] { action->setEnabled(model_.canEdit() && !runner_.isRunning()); });
        return action;
    };
    // In the order of ReadyCurve.
    const QStringList ready{tr("Linear"),      tr("Factory (0.45)"), "sRGB",       "Rec. 709",
                            tr("Logarithmic"), tr("S-curve"),        tr("Inverse")};
    for (int i = 0; i < ready.size(); ++i)
        add("ready" + QString::number(i), ready[i],
            [this, i] { model_.setCurve(curveOf(static_cast<ReadyCurve>(i))); });
    menu->addSeparator();
    add("autoLevels", tr("Auto levels"), [this] {
        shapeFromPicture(tr("Auto levels"), [this](const Histogram& input) {
            const Levels levels = autoLevels(input, sliders_->levels());
            isMuchTheSame(GammaTable::sampling(model_.shape(), levels.curve()), model_.wanted())
                ? model_.setEnabled(true)
                : sliders_->setLevels(levels);
        });
    });
    add("equalise", tr("Equalise"), [this] {
        shapeFromPicture(tr("Equalise"), [this](const Histogram& input) {
            const GammaTable table = GammaTable::sampling(model_.shape(), equalise(input));
            isMuchTheSame(table, model_.wanted()) ? model_.setEnabled(true) : model_.setTable(table);
        });
    });
    menu->addSeparator();
    add(
        "stepTable", tr("Steps as numbers…"),
        [this] { (new StepTable(this, model_, [this] { return slope(); }))->show(); }, false);
    rising_ = add(
        "keepRising", tr("Keep the curve rising"), [this] { plot_->setSlope(slope()); }, false);
    rising_->setCheckable(true);
    rising_->setChecked(true);
    menu->addSeparator();
    add("loadCurve", tr("Load…"), [this] { Q_EMIT loadRequested(); });
    add(
        "saveCurve", tr("Save…"), [this] { Q_EMIT saveRequested(); }, false);
    return menu;
}

Slope GammaPanel::slope() const {
    // A curve that falls already, such as the inverse, would be flattened by the first touch.
    return rising_->isChecked() && std::ranges::is_sorted(model_.wanted().steps) ? Slope::Rising : Slope::Free;
}

void GammaPanel::setMode(Handles mode) {
    modes_->button(static_cast<int>(mode))->setChecked(true);
    plot_->setHandles(form_ == Form::Full ? mode : Handles::Points);
    sliders_->setVisible(form_ == Form::Full && mode == Handles::None);
}

void GammaPanel::setForm(Form form) {
    form_ = form;
    topRow_->setVisible(form == Form::Full);
    plot_->setShape(form == Form::Full ? PlotFrame::Shape::Square : PlotFrame::Shape::Bare);
    setMode(static_cast<Handles>(modes_->checkedId()));
}

void GammaPanel::continueFrom(const GammaPanel& other) {
    setMode(static_cast<Handles>(other.modes_->checkedId()));
    logarithmic_->setChecked(other.logarithmic_->isChecked());
    rising_->setChecked(other.rising_->isChecked());
    plot_->setSlope(slope());
}

void GammaPanel::shapeFromPicture(const QString& label, const std::function<void(const Histogram&)>& shape) {
    runner_.run<Histogram>(label, measureInput, whileAlive(this, [this, shape](const Result<Histogram>& input) {
                               if (input)
                                   shape(*input);
                               else
                                   Q_EMIT failed(input.error());
                           }));
}

void GammaPanel::pick(double darkest, double brightest) {
    Levels levels = sliders_->levels();
    pickBlack_->isChecked() ? levels.black = darkest : levels.white = brightest;
    if (levels.white - levels.black < Levels::leastSpan) {
        Q_EMIT failed(
            {ErrorKind::BadInput, tr("The white point must be brighter than the black point. Pick another spot.")});
        return;
    }
    pickBlack_->actionGroup()->checkedAction()->setChecked(false);
    setMode(Handles::None);
    sliders_->setLevels(levels);
}

void GammaPanel::showCurve() {
    CurvePlot::Statuses statuses(model_.shape().size);
    for (std::size_t step = 0; step < statuses.size(); ++step)
        statuses[step] = model_.statusOf(step);
    const ToneResponse response = model_.response();
    plot_->showCurve(model_.wanted(), model_.designs().pointsOf(model_.wanted()), statuses, response);
    plot_->setSlope(slope());
    for (QWidget* editor : editors_)
        editor->setEnabled(model_.canEdit());
    if (!model_.actsOnDisplay() && !model_.features().session().description()->find(Known::lutEnable))
        enabled_->setEnabled(false);
    enabled_->setChecked(response.enabled || model_.displayTone());
    slots_->button(static_cast<int>(model_.slot()))->setChecked(true);
    const QString note = hintFor(model_);
    note_->setText(note);
    setRole(*note_, model_.actsOnFrames() ? "dim" : "warning");
    note_->setVisible(!note.isEmpty());
}

void GammaPanel::showClipping(double black, double white) {
    const auto share = [](double percent) {
        return percent > 0 && percent < 0.01 ? "< " + shownNumber(0.01) : shownNumber(percent, 2);
    };
    clipping_->setText(std::isnan(black) ? QString()
                                         : tr("Clipped: %1 % black, %2 % white").arg(share(black), share(white)));
}

bool GammaPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    // The release would go to another window.
    if (event->type() == QEvent::WindowDeactivate)
        model_.compare(false);
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::KeyRelease)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.key() == Qt::Key_C && event->type() == QEvent::KeyRelease) {
        keyReleased_.start();
    } else if (key.key() == Qt::Key_C && key.modifiers() == Qt::NoModifier) {
        keyReleased_.stop();
        model_.compare(true);
    }
    return false;
}

} // namespace camtune
