start transaction isolation level repeatable read read only;

select
  id as "collectionId",
  json_build_object() as "termIds",
  false as "isSearchRare",
  (
    select
      coalesce(
        json_agg(
          json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
          order by
            position,
            id
        ),
        '[]'
      )
    from
      custom_field
    where
      collection_id = collection.id
      and custom_field.deleted_at is null
  ) as "customFields"
from
  collection
where
  slug = $1
  and deleted_at is null;

select
  item.price_currency as currency
from
  tally as item
where
  (
    item.grain = 8
    and (item.collection_id = $1)
  )
  and item.price_currency is not null
group by
  1
order by
  sum(item.count) desc,
  1;

select
  "key0",
  "term0".name as "value0",
  "measure0"::text[],
  (count(*) over ())::int as "totalGroups"
from
  (
    select
      "key0",
      array[
        sum("measured0") filter (
          where
            "currency0" = $1
        )
      ]::numeric[] as "measure0",
      sum(weight) as items
    from
      (
        select
          item.topic_id as "key0",
          item.sum_value as "measured0",
          item.price_currency as "currency0",
          item.count as weight
        from
          tally as item
        where
          (
            item.grain = 9
            and (item.collection_id = $2)
          )
      ) as item
    where
      true
    group by
      "key0"
  ) as grouped
  left join "topic" as "term0" on "term0".id = "key0"
order by
  (left("term0".name, 600) collate natural_order),
  "key0"
limit
  $3
offset
  $4;

commit;
