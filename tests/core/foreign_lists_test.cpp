#include "core/defects/defect_list_file.h"
#include "tests/support/testing.h"

namespace camtune::test {
namespace {

constexpr QSize listSensor{4096, 2160};
const std::vector<SensorPoint> twoPixels{{120, 45}, {900, 1300}};

Result<LoadedDefects> foreignList(const QByteArray& text, ListCounting given = {}, const QString& name = "list.txt") {
    return readDefectList(scratchFile(name, text), listSensor, given);
}

MATCHER(HoldsTheTwoPixels, "") {
    *result_listener
        << (arg ? (arg->points.empty() ? "none" : toText(arg->points[0])) : arg.error().message).toStdString();
    return arg && arg->points == twoPixels;
}

TEST(FieldLists, GiveTheTwoPixelsOrSayWhyNot) {
    SKIP_WITHOUT_DATA();
    for (const char* name : {"from-one-header.csv", "row-first-a.txt", "results-points.csv", "pixels.dpm", "pixels.xml",
                             "pixels.json", "offset-line.badpixels"})
        EXPECT_THAT(readDefectList(dataPath("field/") + name, listSensor), HoldsTheTwoPixels()) << name;
    EXPECT_THAT(readDefectList(dataPath("field/unit-um.csv"), listSensor),
                IsRefused(":1: \"x (um)\" gives the coordinates in another unit"));
    EXPECT_THAT(readDefectList(dataPath("field/cosmetic.lst"), listSensor), IsRefused("y may count from the bottom"));
}

TEST(ListWords, AStatedOriginIsObeyed) {
    for (const QByteArray head :
         {"x (1-based),y (1-based)", "X [one based],Y [one based]", "x_1based,y_1based", "col (from 1),row (from 1)",
          "# coordinates are 1-indexed\nx,y", "# origin: 1", "# Origin = (1,1)\nx,y", "Pixels counted from 1\nx,y",
          "// first pixel is (1, 1)", "# top-left pixel is 1,1\nx,y", "x,y\n1-based,1-based", "x,y # 1-based",
          "# Zählung ab 1\nSpalte,Zeile", "# 1始まり\nx,y", "# 从1开始\nx,y", "x,y,1-based", "# index starts at 1\nx,y",
          "\"x (px, 1‑based)\",\"y (px, 1‑based)\"", "# sensor: 4096x2160, origin: 1\nx,y"})
        EXPECT_THAT(foreignList(head + "\n121,46\n901,1301"), HoldsTheTwoPixels()) << head.toStdString();
    for (const char* text : {"x (1-based) y (1-based)\n121 46\n901 1301", "121 46\n901 1301\n# all 1-based",
                             "# x (1-based) y (1-based)\n121 46 0\n901 1301 0", "x,y,origin\n121,46,1\n901,1301,1"})
        EXPECT_THAT(foreignList(text), HoldsTheTwoPixels()) << text;
}

TEST(ListWords, AStatedOrderIsObeyed) {
    for (const QByteArray head :
         {"# (row, col)", "# Format: y x", "Hot pixels (Zeile/Spalte)", "# rows first", "# order: yx", "# [y][x]",
          "# row, then column", "Row(Y),Column(X)", "行,列", "(row, col)", "# line, column; 0-based"})
        EXPECT_THAT(foreignList(head + "\n45,120\n1300,900"), HoldsTheTwoPixels()) << head.toStdString();
    EXPECT_THAT(foreignList("# format: x y\n120 45 0\n900 1300 0"), HoldsTheTwoPixels());
    EXPECT_THAT(foreignList("# row col time\n45 120 0\n1300 900 0", {}, "a.badpixels"), HoldsTheTwoPixels());
}

TEST(ListWords, OtherTalkIsNoObstacle) {
    for (const QByteArray head :
         {"# pixel size 3.45 um, lens 25 mm\nx,y", "Hot pixel coordinates\nx,y", "x,y,size (um)",
          "# sorted by row, column", "# taken from 1 March on, from one camera", "# Line 3, unit 7",
          "# x = column, y = row\nx,y", "Camera A dark test", "# origin: top left, units: pixels\nx (px),y (px)",
          "# sensor 4096 x 2160", "# pitch (um): 3.45, binning 1x1"})
        EXPECT_THAT(foreignList(head + "\n120,45\n900,1300"), HoldsTheTwoPixels()) << head.toStdString();
    EXPECT_THAT(foreignList("x (um),y (um),x (px),y (px)\n414,155,120,45\n3105,4485,900,1300"), HoldsTheTwoPixels());
}

TEST(ListWords, OtherUnitsAndCornersAreRefusedWhateverTheOptions) {
    const ListCounting given{ListOrigin::Zero, ListOrder::Xy};
    for (const QByteArray head :
         {"x [µm],y [µm]", "x_mm,y_mm", "x/um,y/um", "x,y\nmm,mm", "# positions in micrometres\nx,y", "# units: um",
          "# in units of 10 nm", "x (%),y (%)", "# x, y [mm]", "Positions (microns)\nx,y"})
        EXPECT_THAT(foreignList(head + "\n120,45", given), IsRefused("in another unit")) << head.toStdString();
    EXPECT_THAT(foreignList("x,y,unit\n120,45,um", given), IsRefused("in another unit"));
    for (const QByteArray head :
         {"# origin: bottom left", "x,y (from bottom)", "# y axis points up", "# Ursprung unten links"})
        EXPECT_THAT(foreignList(head + "\n120,45", given), IsRefused("not count from the top left"))
            << head.toStdString();
}

TEST(ListWords, WhatIsNotUnderstoodIsAskedAbout) {
    for (const QByteArray head :
         {"# MATLAB indices\nx,y", "x (sensor units),y", "# origin: centre\nx,y", "# not 1-based\nx,y",
          "x (0-based),y (1-based)", "# coordinates as the old tool had them\nx,y", "# origin: 2",
          "# relative to the ROI\nx,y", "# 2x2 binned\nx,y", "# origin: (1,0)\nx,y", "# one_based: false",
          "# slots are counted from 0\nx,y"}) {
        const QByteArray text = head + "\n121,46\n901,1301";
        EXPECT_THAT(foreignList(text), FailsWith(ErrorKind::Ambiguous, "--origin 0 or --origin 1"))
            << head.toStdString();
        EXPECT_THAT(foreignList(text, {ListOrigin::One, {}}), HoldsTheTwoPixels()) << head.toStdString();
    }
    for (const QByteArray head : {"i,j", "# the first number is the row", "# (row, col)\nx,y", "x (row),y (col)",
                                  "# transposed", "# x is the row\nx,y", "# (r, c)"}) {
        const QByteArray text = head + "\n45,120\n1300,900";
        EXPECT_THAT(foreignList(text), FailsWith(ErrorKind::Ambiguous, "--order xy or --order yx"))
            << head.toStdString();
        EXPECT_THAT(foreignList(text, {{}, ListOrder::Yx}), HoldsTheTwoPixels()) << head.toStdString();
    }
}

TEST(ListOptions, FillInWhatTheListLeavesOutAndNeverOverruleIt) {
    EXPECT_THAT(must(foreignList("120,45")).note, testing::AllOf(Says("taken as x and y"), Says("taken as 0")));
    EXPECT_THAT(foreignList("46,121\n1301,901", {ListOrigin::One, ListOrder::Yx}), HoldsTheTwoPixels());
    EXPECT_THAT(foreignList("# 1-based\ny,x\n46,121\n1301,901", {ListOrigin::One, ListOrder::Yx}), HoldsTheTwoPixels());
    EXPECT_THAT(foreignList("# 1-based\n1,1", {ListOrigin::Zero, {}}), IsRefused("calls for --origin 1"));
    EXPECT_THAT(foreignList("x,y\n1,1", {{}, ListOrder::Yx}), IsRefused("calls for --order xy"));
    EXPECT_THAT(foreignList("# 1-based\n0,5"), IsRefused(":2: The pixel -1,4 is off the sensor"));
}

TEST(MakersLists, AreKnownByTheirContent) {
    for (
        const char* text :
        {"-- Map,\r\n-- Date: 7/21/2013,\r\n-- Serial#: 060380,\r\n:Table,\r\n-- "
         "Column(X),Row(Y)\r\n121,46\r\n901,1301\r\n",
         " ,Area,Mean,X,Y\n1,1,4095,120.500,45.500\n2,1,4095,900.500,1300.500", "X\tY\n120.5\t45.5\n900.5\t1300.5",
         "x;y\n120,000;45,000\n900,000;1300,000",
         R"(<?xml version="1.0" encoding="UTF-16"?><!-- unit 7 --><Coordinates><DefectivePixel OffsetY="45" OffsetX="120"/>)"
         R"(<defectivepixel offsetx="900" offsety="1300"></defectivepixel></Coordinates>)",
         R"({"Bad pixels": [{"Replace": [1, 0], "Pixel": [120, 45]}, {"Pixel": [900.0, 1300], "Set": 0}], "by": "me"})"})
        EXPECT_THAT(foreignList(text), HoldsTheTwoPixels()) << text;
    EXPECT_THAT(foreignList("121,46\n901,1301", {}, "a.HPM"), HoldsTheTwoPixels());
    EXPECT_THAT(foreignList("# a comment\n-2\n122 47\n902 1302", {}, "a.badpixels"), HoldsTheTwoPixels());
}

TEST(MakersLists, NoEntryIsDroppedOrGuessed) {
    for (const auto& [text, cause] :
         {std::pair{"2\n120 45\n900 1300", "Head them x and y"},
          {"12O,45\n900,1300", "\"12O\" is not a coordinate"},
          {"l20,45\n900,1300", "\"l20\" is not a coordinate"},
          {"120,45\nx,y\n900,1300", "\"x\" is not a coordinate"},
          {"x,y\n120.5,45.5", "is not a coordinate"},
          {" ,Area,X,Y\n1,1,120.5,45.5\n2,2,901.0,1300.5", ":3: This is not the position of a single pixel"},
          {" ,Area,X,Y\n1,9,120.5,45.5", ":2: This is not the position of a single pixel"},
          {" \n", "The file is empty"},
          {"P 120 45 H\nC 7 0", "Siril"},
          {"<Coordinates>\n<DefectiveColumn OffsetX='3'/></Coordinates>", ":2: <DefectiveColumn> is not understood"},
          {"<Coordinates><DefectivePixel OffsetX='3'/></Coordinates>", "is not a coordinate"},
          {"<Coordinates>\n<DefectivePixel OffsetX='3' OffsetY='3'/>", ":2: This is not valid XML"},
          {R"({"Bad pixels": [{"Pixel": [1]}]})", "\"Pixel\" is missing or wrong"},
          {R"({"unit": "mm", "Bad pixels": []})", "in another unit"},
          {R"({"Bad pixels": [)", "not valid JSON"}})
        EXPECT_THAT(foreignList(text), IsRefused(cause)) << text;
    EXPECT_THAT(foreignList(R"({"origin": 1, "Bad pixels": []})"), FailsWith(ErrorKind::Ambiguous, "origin: 1"));
    EXPECT_THAT(foreignList(QByteArray("1,2\n").repeated(100'001)), IsRefused("at most 100000 entries"));
    EXPECT_THAT(foreignList(QByteArray(5'000'000, '{')), IsRefused("too large"));
}

} // namespace

} // namespace camtune::test
