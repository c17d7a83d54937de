#include "widgets/recipes/make_recipe_dialog.h"

#include "widgets/style/controls.h"

#include <QCheckBox>
#include <QFormLayout>

namespace camtune {

MakeRecipeDialog::MakeRecipeDialog(QWidget* parent, const RecipePlan& possible) : QDialog(parent), plan_(possible) {
    auto* name = new QLineEdit;
    name->setPlaceholderText(tr("Such as: Line 3, top camera"));
    name->setMaxLength(80);
    auto* form = new QFormLayout;
    QLabel* introduction = wrappedLabel(
        tr("The recipe gives each unit this camera's present settings, and then does the steps below. CamTune now "
           "measures this camera, and proposes limits around what it finds. So let it see what each unit will see."),
        "dim");
    introduction->setMinimumWidth(fontMetrics().averageCharWidth() * 70);
    form->addRow(introduction);
    form->addRow(tr("Name"), name);
    plan_.testsPowerCycle = false;
    for (const auto& [member, text] :
         {std::pair{&RecipePlan::checks, tr("Check link, cable and data bits")},
          {&RecipePlan::measuresPicture, tr("Check the picture's size and brightness")},
          {&RecipePlan::findsDefects, tr("Find and mark hot pixels, with the lens capped")},
          {&RecipePlan::stores, tr("Store in the camera, if all has passed")},
          {&RecipePlan::testsPowerCycle, tr("Prove that by switching the camera off and on")}}) {
        auto* box = new QCheckBox(text);
        box->setChecked(plan_.*member);
        box->setEnabled(possible.*member);
        connect(box, &QCheckBox::toggled, this, [this, own = member](bool on) { plan_.*own = on; });
        form->addRow(box);
    }
    setUpDialog(*this, tr("Make a recipe"), form, tr("Measure and save…"));
    connect(this, &QDialog::accepted, this, [this, name] {
        plan_.name = name->text().trimmed();
        Q_EMIT chosen(plan_);
    });
}

} // namespace camtune
