#!/bin/sh
cp data/n.csv "data/$REPLICATION_ITEM_REGION.csv"
