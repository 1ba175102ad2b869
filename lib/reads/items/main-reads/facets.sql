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
  (
    select
      coalesce(sum(item.count), 0)::int
    from
      tally as item
    where
      (
        item.grain = 8
        and (item.collection_id = $1)
      )
  ) as total,
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          with
            counted as (
              select
                country_id as id,
                sum(item.count) as count
              from
                tally as item
              where
                (
                  item.grain = 2
                  and (item.collection_id = $2)
                )
              group by
                1
            ),
            named as (
              select
                term.name as value,
                count,
                term.code as code,
                (
                  id is null
                  or id = any ($3)
                ) as kept
              from
                counted
                left join "country" as term using (id)
              where
                (
                  count >= coalesce(
                    (
                      select
                        count
                      from
                        counted
                      where
                        not (
                          id is null
                          or id = any ($4)
                        )
                      order by
                        count desc
                      offset
                        $5
                      limit
                        1
                    ),
                    0
                  )
                  or (
                    id is null
                    or id = any ($6)
                  )
                )
                and true
            )
          select
            value,
            count,
            code
          from
            (
              (
                select
                  *
                from
                  named
                where
                  not kept
                order by
                  count desc,
                  left(value, 600) collate natural_order
                limit
                  $7
              )
              union all
              (
                select
                  *
                from
                  named
                where
                  kept
              )
            ) as listed
          order by
            value is null,
            count desc,
            left(value, 600) collate natural_order
        ) as facet
    ),
    '[]'::json
  ) as "countries",
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          select
            year as "from",
            year as "to",
            sum(item.count) as count
          from
            tally as item
          where
            (
              item.grain = 4
              and (item.collection_id = $8)
            )
          group by
            1,
            2
          order by
            1
        ) as facet
    ),
    '[]'::json
  ) as "spans",
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          with
            counted as (
              select
                id,
                sum(weight) as count
              from
                (
                  select
                    item.topic_id as id,
                    item.count as weight
                  from
                    tally as item
                  where
                    (
                      item.grain = 1
                      and (item.collection_id = $9)
                    )
                ) as link
              group by
                1
            ),
            named as (
              select
                term.name as value,
                count,
                null as code,
                (
                  id is null
                  or id = any ($10)
                ) as kept
              from
                counted
                left join "topic" as term using (id)
              where
                (
                  count >= coalesce(
                    (
                      select
                        count
                      from
                        counted
                      where
                        not (
                          id is null
                          or id = any ($11)
                        )
                      order by
                        count desc
                      offset
                        $12
                      limit
                        1
                    ),
                    0
                  )
                  or (
                    id is null
                    or id = any ($13)
                  )
                )
                and true
            )
          select
            value,
            count,
            code
          from
            (
              (
                select
                  *
                from
                  named
                where
                  not kept
                order by
                  count desc,
                  left(value, 600) collate natural_order
                limit
                  $14
              )
              union all
              (
                select
                  *
                from
                  named
                where
                  kept
              )
            ) as listed
          order by
            value is null,
            count desc,
            left(value, 600) collate natural_order
        ) as facet
    ),
    '[]'::json
  ) as "topics",
  coalesce(null, '[]'::json) as "currencies",
  coalesce(null, '[]'::json) as "amounts",
  coalesce(null, '[]'::json) as "quantities";
